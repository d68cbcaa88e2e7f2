/* The I2C master on a bus of Linux. */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "bus/i2c_master.h"
#include "core/utf8.h"
#include "io/files.h"

#ifdef __linux__
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

enum {
    /*
     * In bytes: what one USB report of a CP2112, an FT260 or an MCP2221 holds. A longer message may
     * be damaged with no error. hid-cp2112.c keeps its length in 8 bits, and early versions of
     * hid-ft260.c cut it into several, which lack the control byte.
     */
    LONGEST_MESSAGE = 60,
    LONGEST_SMBUS_WRITE = 1 + I2C_SMBUS_BLOCK_MAX, /* a command byte and a block */
    NOMINAL_BYTE_NS = 90000,                       /* at 100 kHz; no call tells the real clock */
};

static bool fail_to_open(const char *path, lcdkit_error *err)
{
    if (errno == ENOENT)
        return fail_adapter(
            err,
            "%s does not exist; switch I2C on (on a Raspberry Pi, with raspi-config) and run 'sudo "
            "modprobe i2c-dev'; 'lcdpush list' shows the buses",
            path);
    if (errno == EACCES || errno == EPERM)
        return fail_adapter(
            err,
            "you have no permission to open %s; run 'sudo usermod -aG i2c $USER', and log in again",
            path);
    return fail_adapter(err, "cannot open %s: %s", path, strerror(errno));
}

/* The file is looked up by its device number, since the path may be a link that udev made. */
static bool is_cp2112(const struct i2c_dev *bus)
{
    static const char wanted[] = "CP2112";
    struct stat status;
    char path[64], name[sizeof wanted] = "";
    if (fstat(bus->file, &status) != 0)
        return false;
    snprintf(path, sizeof path, "/sys/dev/char/%u:%u/name", major(status.st_rdev),
             minor(status.st_rdev));
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return false;
    const bool matches = read(file, name, sizeof name - 1) > 0 && strcmp(name, wanted) == 0;
    close(file);
    return matches;
}

static bool check_functions(struct i2c_dev *bus, lcdkit_error *err)
{
    unsigned long functions;
    if (ioctl(bus->file, I2C_FUNCS, &functions) < 0)
        return fail_usage(err, "%s is not an I2C bus; 'lcdpush list' shows the buses", bus->path);
    bus->functions = functions;
    bus->times_out_if_refused = is_cp2112(bus);
    bus->longest_write = functions & I2C_FUNC_I2C                     ? LONGEST_MESSAGE
                         : functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK ? LONGEST_SMBUS_WRITE
                                                                      : 2;
    const unsigned long least = I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
    if (!(functions & I2C_FUNC_I2C) && (functions & least) != least)
        return fail_usage(err, "%s can send neither I2C messages nor SMBus bytes; use another bus",
                          bus->path);
    const unsigned long mangling = I2C_FUNC_I2C | I2C_FUNC_PROTOCOL_MANGLING;
    bus->master.can_ignore_acks = (functions & mangling) == mangling;
    return !bus->master.needs.ignores_acks || bus->master.can_ignore_acks ||
           fail_usage(err,
                      "ack=no: the adapter of %s always stops at a missing acknowledgement; use a "
                      "software bus (on a Raspberry Pi, dtoverlay=i2c-gpio) or an FT232H",
                      bus->path);
}

static bool start(struct i2c_master *master, lcdkit_error *err)
{
    struct i2c_dev *bus = (struct i2c_dev *)master;
    i2c_dev_close(bus);
    bus->file = open(bus->path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    return bus->file < 0 ? fail_to_open(bus->path, err) : check_functions(bus, err);
}

/* I2C_RDWR would not ask, so this is called before each batch. SMBus calls also need it. */
static bool is_held(struct i2c_master *master, uint8_t address)
{
    return ioctl(((struct i2c_dev *)master)->file, I2C_SLAVE, (unsigned long)address) < 0 &&
           errno == EBUSY;
}

/* One message a call, since adapters differ in which combinations they take. */
static int transfer(const struct i2c_dev *bus, struct i2c_msg message)
{
    message.flags |= bus->master.needs.ignores_acks ? I2C_M_IGNORE_NAK : 0;
    return ioctl(bus->file, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){&message, 1});
}

static int call_smbus(const struct i2c_dev *bus, uint8_t direction, uint8_t command, uint32_t kind,
                      union i2c_smbus_data *data)
{
    return ioctl(bus->file, I2C_SMBUS,
                 &(struct i2c_smbus_ioctl_data){direction, command, kind, data});
}

static int write_part(const struct i2c_dev *bus, uint8_t address, uint8_t *bytes, size_t size)
{
    if (bus->functions & I2C_FUNC_I2C)
        return transfer(bus, (struct i2c_msg){address, 0, (uint16_t)size, bytes});
    union i2c_smbus_data data = {.byte = size > 1 ? bytes[1] : 0};
    if (size <= 2)
        return call_smbus(bus, I2C_SMBUS_WRITE, *bytes,
                          size == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA, &data);
    data.block[0] = (uint8_t)(size - 1);
    memcpy(data.block + 1, bytes + 1, size - 1);
    return call_smbus(bus, I2C_SMBUS_WRITE, *bytes, I2C_SMBUS_I2C_BLOCK_DATA, &data);
}

static void count_bytes(const struct i2c_dev *bus, size_t size)
{
    bus->master.totals->cycles += 1 + size;
    bus->master.totals->ns += (1 + size) * NOMINAL_BYTE_NS;
}

static int write_message(struct i2c_dev *bus, const struct i2c_batch *batch,
                         const struct i2c_message *message)
{
    uint8_t part[LONGEST_MESSAGE];
    const uint8_t *bytes = batch->bytes.data + message->first;
    for (size_t done = 0; done < message->size;) {
        const size_t repeated = done > 0 && message->has_control_byte;
        const size_t size = min_size(message->size - done, bus->longest_write - repeated);
        part[0] = bytes[0];
        memcpy(part + repeated, bytes + done, size);
        const int result = write_part(bus, batch->address, part, repeated + size);
        /* Many USB adapters refuse a long message, and have then sent none of it. */
        if (result < 0 && (errno == EOPNOTSUPP || errno == EINVAL) &&
            repeated + size > LONGEST_SMBUS_WRITE - 1 && bus->functions & I2C_FUNC_I2C) {
            bus->longest_write = LONGEST_SMBUS_WRITE - 1;
            continue;
        }
        if (result < 0)
            return result;
        count_bytes(bus, repeated + size);
        done += size;
    }
    return 0;
}

/* An SMBus read of several bytes first writes a command byte, so it repeats the byte before. */
static int read_message(const struct i2c_dev *bus, const struct i2c_batch *batch,
                        const struct i2c_message *message)
{
    uint8_t *bytes = batch->bytes.data + message->first;
    count_bytes(bus, message->size);
    if (bus->functions & I2C_FUNC_I2C)
        return transfer(bus,
                        (struct i2c_msg){batch->address, I2C_M_RD, (uint16_t)message->size, bytes});
    const bool is_block = message->size > 1;
    const size_t size = min_size(message->size, I2C_SMBUS_BLOCK_MAX);
    union i2c_smbus_data data = {.block = {(uint8_t)size}};
    const int result = call_smbus(bus, I2C_SMBUS_READ, is_block ? bytes[-1] : 0,
                                  is_block ? I2C_SMBUS_I2C_BLOCK_DATA : I2C_SMBUS_BYTE, &data);
    memcpy(bytes, data.block + is_block, size);
    return result;
}

/* Drivers do not agree on the errno of a byte that is not acknowledged. */
static bool is_refusal(const struct i2c_dev *bus, int cause)
{
    return cause == ENXIO || cause == EREMOTEIO || cause == EIO ||
           (cause == ETIMEDOUT && bus->times_out_if_refused);
}

static bool fail_transfer(const struct i2c_dev *bus, lcdkit_error *err)
{
    if (errno == ETIMEDOUT || errno == EAGAIN || errno == EBUSY)
        return fail_mismatch(err,
                             "%s is not free (%s), so SDA or SCL seems stuck low; look for a short "
                             "to ground, or for a module that has no power",
                             bus->path, strerror(errno));
    if (errno == EOPNOTSUPP)
        return fail_usage(err,
                          "the adapter of %s cannot make this kind of transfer; use another "
                          "bus, or only push pictures, without --verify or the doctor",
                          bus->path);
    return fail_adapter(
        err, "%s has stopped working (%s); check its adapter, or use --reconnect to wait for it",
        bus->path, strerror(errno));
}

/* A signal must not make it shorter. */
static void wait_us(const struct i2c_dev *bus, int32_t us)
{
    for (const int64_t until = clock_ns() + (int64_t)us * 1000; clock_ns() < until;)
        sleep_ms((until - clock_ns()) / 1000000 + 1);
    bus->master.totals->ns += (uint64_t)us * 1000;
}

static bool send(struct i2c_master *master, struct i2c_batch *batch, lcdkit_error *err)
{
    struct i2c_dev *bus = (struct i2c_dev *)master;
    if (is_held(master, batch->address))
        return fail_adapter(err,
                            "a driver of the kernel holds the address 0x%02x on %s, so it was left "
                            "alone; unbind that driver or remove its overlay, or give the panel's "
                            "own address with --wiring address=",
                            batch->address, bus->path);
    for (size_t i = 0; i < i2c_message_count(batch); i++) {
        struct i2c_message *message = i2c_message_at(batch, i);
        if ((message->is_read ? read_message(bus, batch, message)
                              : write_message(bus, batch, message)) < 0) {
            message->is_refused = is_refusal(bus, errno);
            return message->is_refused || fail_transfer(bus, err);
        }
        wait_us(bus, message->wait_us);
    }
    return true;
}
#else
static bool start(struct i2c_master *master, lcdkit_error *err)
{
    return fail_usage(err, "%s: only Linux has such a bus; use an FT232H",
                      ((struct i2c_dev *)master)->path);
}

#define is_held NULL
#define send NULL
#endif

/* The driver of the kernel clears the bus where it can. */
static bool clear_bus(struct i2c_master *master, lcdkit_error *err)
{
    (void)master, (void)err;
    return true;
}

static bool check(struct i2c_master *master, lcdkit_error *err)
{
    const struct i2c_dev *bus = (struct i2c_dev *)master;
    return access(bus->path, F_OK) == 0 ||
           fail_adapter(err, "%s has gone; check its adapter, or use --reconnect to wait for it",
                        bus->path);
}

struct i2c_dev i2c_dev_on(const char *path)
{
    return (struct i2c_dev){
        {.start = start, .clear_bus = clear_bus, .is_held = is_held, .send = send, .check = check},
        path,
        .file = -1};
}

void i2c_dev_close(struct i2c_dev *bus)
{
    if (bus->path && bus->file >= 0)
        close(bus->file);
    bus->file = -1;
}

void i2c_dev_list(struct buffer *out)
{
    enum { LONGEST_NAME_FILE = 8192 };
    struct strings buses = {0};
    lcdkit_error ignored;
    folder_list("/sys/class/i2c-dev", &buses, &ignored);
    strings_sort(&buses);
    for (size_t i = 0; i < buses.count; i++) {
        struct buffer name = {0};
        char path[128], safe[64];
        snprintf(path, sizeof path, "/sys/class/i2c-dev/%.32s/name", buses.items[i]);
        if (file_read(path, LONGEST_NAME_FILE, &name, &ignored)) {
            buffer_truncate(&name, strcspn(buffer_string(&name), "\n"));
            make_printable(buffer_string(&name), safe, sizeof safe);
            buffer_printf(out, "/dev/%-16.32sI2C bus: %s\n", buses.items[i], safe);
        }
        buffer_free(&name);
    }
    strings_free(&buses);
}
