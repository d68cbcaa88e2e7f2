/*
 * A stand-in for /dev/i2c-77, preloaded over the C library. It clocks each message into the
 * simulated pins at 100 kHz. usb/bench.c has the panel and the report.
 *
 *   FAKE_I2C_ADAPTER   i2c, mangling (it can ignore a NAK), short (32 bytes a message), smbus,
 *                      smbus-bytes (no blocks), cp2112, hid-ft260 (as its first driver), or denied
 *   FAKE_I2C_HELD      an address that a driver of the kernel holds
 *   FAKE_USB_GONE      a path; while it exists, the adapter is gone
 */
#undef _FORTIFY_SOURCE
#undef _FILE_OFFSET_BITS
#include <errno.h>
#include <linux/fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "os/os.h"
#include "usb/bench.h"

#define EXPORTED __attribute__((visibility("default")))
EXPORTED int open(const char *path, int flags, ...);
EXPORTED int open64(const char *path, int flags, ...);
EXPORTED int ioctl(int file, unsigned long request, ...);

enum { SCL = 0x01, SDA = 0x02, HALF_BIT_NS = 5000, HOLD_NS = 500, FT232H_RELEASE = 0x0900 };
static const char device_path[] = "/dev/i2c-77";
static int device_file = -1;
static uint16_t chosen_address;
static int64_t idle_since_ns;

static bool adapter_is(const char *kind)
{
    const char *given = getenv("FAKE_I2C_ADAPTER");
    return strcmp(given ? given : "i2c", kind) == 0;
}

static int refuse(int cause)
{
    errno = cause;
    return -1;
}

static bool is_gone(void)
{
    const char *path = getenv("FAKE_USB_GONE");
    const bool gone = path && syscall(SYS_faccessat, AT_FDCWD, path, F_OK) == 0;
    if (gone)
        bench_power_cycle();
    return gone;
}

/* Returns the level of SDA just before the lines change. */
static bool move_lines(int64_t after_ns, bool scl, bool sda)
{
    struct engine *engine = &bench.engine;
    engine->now += after_ns;
    const bool level = board_sample(&engine->board, engine->now) & SDA;
    board_set_pins(&engine->board, engine->now, 0, (scl ? 0 : SCL) | (sda ? 0 : SDA));
    return level;
}

static bool clock_bit(bool bit)
{
    move_lines(HOLD_NS, false, bit);
    move_lines(HALF_BIT_NS - HOLD_NS, true, bit);
    return move_lines(HALF_BIT_NS, false, bit);
}

static uint8_t clock_byte(uint8_t byte)
{
    uint32_t seen = 0;
    for (int32_t bit = 7; bit >= 0; bit--)
        seen = seen << 1 | clock_bit(byte >> bit & 1);
    return (uint8_t)seen;
}

static bool write_byte(uint8_t byte, uint16_t flags)
{
    clock_byte(byte);
    return !clock_bit(true) || flags & I2C_M_IGNORE_NAK;
}

static bool clock_message(const struct i2c_msg *message)
{
    const bool is_read = message->flags & I2C_M_RD;
    move_lines(HOLD_NS, bench.engine.board.lines >> LINE_SCL & 1, true);
    move_lines(HALF_BIT_NS, true, true);
    move_lines(HALF_BIT_NS, true, false);
    move_lines(HALF_BIT_NS, false, false);
    bench.written_to[message->addr & 0x7F] |= !is_read;
    bool is_acknowledged = write_byte((uint8_t)(message->addr << 1 | is_read), message->flags);
    for (size_t i = 0; is_acknowledged && i < message->len; i++) {
        if (is_read) {
            message->buf[i] = clock_byte(0xFF);
            clock_bit(i + 1 == message->len);
        } else {
            is_acknowledged = write_byte(message->buf[i], message->flags);
        }
    }
    bench.bytes += 1 + message->len;
    return is_acknowledged;
}

static int transfer(const struct i2c_msg *messages, size_t count)
{
    /* The bus has been idle for as long as the program has slept. */
    bench.engine.now += idle_since_ns ? clock_ns() - idle_since_ns : 0;
    if (!(board_sample(&bench.engine.board, bench.engine.now) & SDA))
        return refuse(ETIMEDOUT);
    bench_watch_glass();
    bool is_acknowledged = true;
    for (size_t i = 0; is_acknowledged && i < count; i++)
        is_acknowledged = clock_message(&messages[i]);
    move_lines(HOLD_NS, false, false);
    move_lines(HALF_BIT_NS, true, false);
    move_lines(HALF_BIT_NS, true, true);
    bench_watch_glass();
    if (getenv("FAKE_USB_GONE"))
        bench_save_glass();
    idle_since_ns = clock_ns();
    if (is_acknowledged)
        return (int)count;
    return refuse(adapter_is("cp2112") ? ETIMEDOUT : adapter_is("hid-ft260") ? EIO : EREMOTEIO);
}

static int transfer_smbus(const struct i2c_smbus_ioctl_data *call)
{
    const bool is_block = call->size == I2C_SMBUS_I2C_BLOCK_DATA;
    const uint8_t size = is_block ? call->data->block[0] : call->size == I2C_SMBUS_BYTE_DATA;
    if (size > I2C_SMBUS_BLOCK_MAX || (is_block && adapter_is("smbus-bytes")))
        return refuse(is_block ? EOPNOTSUPP : EINVAL);
    uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {call->command};
    uint8_t *data = call->data ? call->data->block + is_block : NULL;
    const struct i2c_msg both[] = {{chosen_address, 0, 1, bytes},
                                   {chosen_address, I2C_M_RD, size ? size : 1, data}};
    if (call->read_write == I2C_SMBUS_READ && !data)
        return refuse(EINVAL);
    if (call->read_write == I2C_SMBUS_READ)
        return size ? transfer(both, 2) : transfer(both + 1, 1);
    if (data)
        memcpy(bytes + 1, data, size);
    return transfer(&(struct i2c_msg){chosen_address, 0, 1 + size, bytes}, 1);
}

static unsigned long functions(void)
{
    const unsigned long bytes = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;
    if (adapter_is("smbus-bytes"))
        return bytes;
    return bytes | I2C_FUNC_SMBUS_I2C_BLOCK | (adapter_is("smbus") ? 0 : I2C_FUNC_I2C) |
           (adapter_is("mangling") ? I2C_FUNC_PROTOCOL_MANGLING : 0);
}

/* The driver drops the high bits of the length, and then checks that it fits a report. */
static int write_as_cp2112(struct i2c_msg message)
{
    enum { REPORT_BYTES = 61 };
    message.len &= 0xFF;
    return message.len > REPORT_BYTES ? refuse(EINVAL) : transfer(&message, 1);
}

/* The driver gives each report a START and a STOP of its own. */
static int write_as_ft260(struct i2c_msg message)
{
    enum { REPORT_BYTES = 60 };
    int result = 1;
    for (size_t done = 0; result > 0 && done < message.len; done += REPORT_BYTES) {
        const uint16_t size = (uint16_t)min_size(message.len - done, REPORT_BYTES);
        result = transfer(&(struct i2c_msg){message.addr, 0, size, message.buf + done}, 1);
    }
    return result;
}

static int transfer_messages(const struct i2c_rdwr_ioctl_data *call)
{
    const uint16_t longest = adapter_is("short") ? 32 : 8192;
    if (!(functions() & I2C_FUNC_I2C) || call->msgs[0].len > longest)
        return refuse(EOPNOTSUPP);
    const bool is_write = !(call->msgs[0].flags & I2C_M_RD);
    if (is_write && adapter_is("cp2112"))
        return write_as_cp2112(call->msgs[0]);
    if (is_write && adapter_is("hid-ft260"))
        return write_as_ft260(call->msgs[0]);
    return transfer(call->msgs, call->nmsgs);
}

int ioctl(int file, unsigned long request, ...)
{
    va_list list;
    va_start(list, request);
    void *argument = va_arg(list, void *);
    va_end(list);
    if (file < 0 || file != device_file || (request & ~0xFFUL) != 0x0700)
        return (int)syscall(SYS_ioctl, file, request, argument);
    bench.calls++;
    if (is_gone() || !bench.ready)
        return refuse(ENODEV);
    const char *held = getenv("FAKE_I2C_HELD");
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = functions();
        return 0;
    case I2C_SLAVE:
        if (held && strtoul(held, NULL, 0) == (uintptr_t)argument)
            return refuse(EBUSY);
        chosen_address = (uint16_t)(uintptr_t)argument;
        return 0;
    case I2C_RDWR:
        return transfer_messages(argument);
    case I2C_SMBUS:
        return transfer_smbus(argument) < 0 ? -1 : 0;
    default:
        return refuse(ENOTTY);
    }
}

static int open_adapter_name(void)
{
    const char *name = adapter_is("cp2112") ? "CP2112 SMBus Bridge on hidraw0\n" : "Stand-in\n";
    int ends[2];
    if (pipe(ends) != 0)
        return -1;
    const bool is_written = write(ends[1], name, strlen(name)) > 0;
    close(ends[1]);
    return is_written ? ends[0] : -1;
}

int open(const char *path, int flags, ...)
{
    va_list list;
    va_start(list, flags);
    const int mode = flags & O_CREAT ? va_arg(list, int) : 0;
    va_end(list);
    /* /dev/null stands in for the device, and has this number. */
    if (strcmp(path, "/sys/dev/char/1:3/name") == 0)
        return open_adapter_name();
    if (strcmp(path, device_path) != 0)
        return (int)syscall(SYS_openat, AT_FDCWD, path, flags, mode);
    if (is_gone() || adapter_is("denied"))
        return refuse(is_gone() ? ENOENT : EACCES);
    bench_claim(FT232H_RELEASE, "", 0);
    device_file = (int)syscall(SYS_openat, AT_FDCWD, "/dev/null", O_RDWR);
    return device_file;
}

int open64(const char *path, int flags, ...) __attribute__((alias("open")));

/* NOLINTNEXTLINE(readability-inconsistent-declaration-parameter-name): glibc's are reserved. */
EXPORTED int access(const char *path, int mode)
{
    if (strcmp(path, device_path) == 0)
        return is_gone() ? refuse(ENOENT) : 0;
    return (int)syscall(SYS_faccessat, AT_FDCWD, path, mode);
}
