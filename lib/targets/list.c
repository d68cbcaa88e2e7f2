#include "targets/list.h"

#define DECLARE(name) extern const struct target name##_target;
#define ADDRESS(name) &name##_target,

DECLARE(plain)
LIBRARY_TARGETS(DECLARE)

const struct target *target_at(int32_t index)
{
    static const struct target *const targets[] = {&plain_target, LIBRARY_TARGETS(ADDRESS)};
    return targets[index];
}
