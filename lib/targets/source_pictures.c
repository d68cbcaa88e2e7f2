#include "targets/source_pictures.h"

#include "targets/list.h"

const struct picture_reader *picture_reader_of(const struct c_array *array)
{
    for (int32_t i = 0; i < TARGET_COUNT; i++) {
        const struct picture_reader *reader = target_at(i)->picture_reader;
        if (reader && reader->recognise(array))
            return reader;
    }
    return NULL;
}

const struct c_array *source_first_picture(const struct c_source *source)
{
    for (size_t i = 0; i < source->array_count; i++)
        if (picture_reader_of(&source->arrays[i]))
            return &source->arrays[i];
    return NULL;
}
