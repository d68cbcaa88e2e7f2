#include "sim/i2c_slave.h"

#include <inttypes.h>

static const int64_t long_ago = -1000000000;

struct i2c_slave i2c_slave_new(struct i2c_limits limits, uint8_t address)
{
    return (struct i2c_slave){limits,
                              address,
                              .scl = true,
                              .sda = true,
                              .rose = long_ago,
                              .fell = long_ago,
                              .sda_changed = long_ago,
                              .started = long_ago,
                              .stopped = long_ago};
}

static void require(struct violations *violations, const char *rule, int64_t now, int64_t since,
                    int32_t least)
{
    if (now - since < least)
        violations_add(violations, now, "the %s time of I2C was %" PRId64 " ns and must be %d",
                       rule, now - since, least);
}

static void see_sda(struct i2c_slave *slave, bool sda, int64_t now, struct violations *violations)
{
    const struct i2c_limits *limits = &slave->limits;
    slave->sda = sda;
    slave->sda_changed = now;
    if (!slave->scl) {
        require(violations, "data hold", now, slave->fell, limits->data_hold);
    } else if (!i2c_slave_holds_sda_low(slave)) {
        require(violations, sda ? "STOP set-up" : "START set-up", now, slave->rose,
                sda ? limits->stop_setup : limits->start_setup);
        require(violations, "bus free", now, slave->stopped, sda ? 0 : limits->bus_free);
        *(sda ? &slave->stopped : &slave->started) = now;
        slave->state = sda ? I2C_IDLE : I2C_ADDRESS;
        slave->clocks = 0;
        slave->pulls_sda = false;
    }
}

static enum i2c_event see_rise(struct i2c_slave *slave, int64_t now, struct violations *violations)
{
    require(violations, "clock low", now, slave->fell, slave->limits.low);
    require(violations, "clock cycle", now, slave->rose, slave->limits.cycle);
    require(violations, "data set-up", now, slave->sda_changed, slave->limits.data_setup);
    slave->rose = now;
    if (slave->state == I2C_IDLE)
        return I2C_NOTHING;
    if (++slave->clocks <= 8 && slave->state != I2C_SENDING)
        slave->byte = (uint8_t)(slave->byte << 1 | slave->sda);
    if (slave->clocks == 9 && slave->state == I2C_SENDING && slave->sda)
        slave->state = I2C_IDLE;
    return slave->clocks == 9 && slave->state == I2C_RECEIVING ? I2C_BYTE_RECEIVED : I2C_NOTHING;
}

static enum i2c_event see_fall(struct i2c_slave *slave, int64_t now, struct violations *violations)
{
    require(violations, "clock high", now, slave->rose, slave->limits.high);
    require(violations, "START hold", now, slave->started, slave->limits.start_hold);
    slave->fell = now;
    if (slave->state == I2C_ADDRESS && slave->clocks == 8 && slave->byte >> 1 != slave->address)
        slave->state = I2C_IDLE;
    if (slave->state == I2C_SENDING)
        slave->pulls_sda = slave->clocks < 8 && !(slave->byte << slave->clocks & 0x80);
    else
        slave->pulls_sda = slave->state != I2C_IDLE && slave->clocks == 8;
    if (slave->state == I2C_IDLE || slave->clocks < 9)
        return I2C_NOTHING;
    slave->clocks = 0;
    const bool was_address = slave->state == I2C_ADDRESS;
    if (was_address)
        slave->state = slave->byte & 1 ? I2C_SENDING : I2C_RECEIVING;
    return slave->state == I2C_SENDING ? I2C_BYTE_WANTED
           : was_address               ? I2C_ADDRESSED
                                       : I2C_NOTHING;
}

/* If both lines move at once, the clock falls first or rises last, which breaks a hold or set-up
 * time. */
enum i2c_event i2c_slave_see(struct i2c_slave *slave, bool scl, bool sda, int64_t now,
                             struct violations *violations)
{
    enum i2c_event event = I2C_NOTHING;
    if (slave->scl && !scl) {
        slave->scl = false;
        event = see_fall(slave, now, violations);
    }
    if (sda != slave->sda)
        see_sda(slave, sda, now, violations);
    if (!slave->scl && scl) {
        slave->scl = true;
        event = see_rise(slave, now, violations);
    }
    return event;
}

void i2c_slave_send(struct i2c_slave *slave, uint8_t byte)
{
    slave->byte = byte;
    slave->pulls_sda = !(byte & 0x80);
}
