#include "formats/maps/image_check.h"

#include <stdlib.h>
#include <string.h>

// Reading past the end gives zeros.
struct span {
    const uint8_t *bytes;
    size_t size;
    bool little_endian;
};

// The offset may come from the file, so sums with it need more than 32 bits.
static uint32_t number_at(struct span span, uint64_t offset, size_t length) {
    uint32_t number = 0;
    for (size_t i = 0; i < length && offset + length <= span.size; i++) {
        number = number << 8 | span.bytes[offset + (span.little_endian ? length - 1 - i : i)];
    }
    return number;
}

static bool cut_off(struct span span, struct error *error) {
    return FAIL(error, "the image is cut off after %zu bytes; copy or download it again",
                span.size);
}

static void make_checksum_table(uint32_t *table) {
    for (uint32_t byte = 0; byte < 256; byte++) {
        table[byte] = byte;
        for (int bit = 0; bit < 8; bit++) {
            table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? 0xEDB88320 : 0);
        }
    }
}

static uint32_t checksum(const uint32_t *table, const uint8_t *bytes, size_t size) {
    uint32_t sum = UINT32_MAX;
    for (size_t i = 0; i < size; i++) {
        sum = table[(sum ^ bytes[i]) & 0xFF] ^ sum >> 8;
    }
    return ~sum;
}

// Exif is a TIFF file, whose first directory lists entries of 12 bytes.
static int exif_orientation(struct span tiff) {
    enum { ORIENTATION_TAG = 0x0112 };
    tiff.little_endian = number_at(tiff, 0, 1) == 'I';
    const uint64_t directory = number_at(tiff, 4, 4);
    for (size_t i = 0; i < number_at(tiff, directory, 2); i++) {
        const uint64_t entry = directory + 2 + 12 * i;
        if (number_at(tiff, entry, 2) == ORIENTATION_TAG) {
            const uint32_t orientation = number_at(tiff, entry + 8, 2);
            return orientation <= 8 ? (int)orientation : 0;
        }
    }
    return 0;
}

// A chunk is its length, its name, its data and a checksum.
static bool check_png(struct span span, struct image_facts *facts, struct error *error) {
    uint32_t table[256];
    make_checksum_table(table);
    for (size_t at = 8; at + 12 <= span.size;) {
        const size_t length = number_at(span, at, 4);
        const uint8_t *name = span.bytes + at + 4;
        if (length > span.size - at - 12) {
            break;
        }
        if (memcmp(name, "IHDR", 4) == 0 &&
            !grid_check_size(number_at(span, at + 8, 4), number_at(span, at + 12, 4), error)) {
            return false;
        }
        const bool essential = !(name[0] & 0x20);
        if (essential && checksum(table, name, length + 4) != number_at(span, at + 8 + length, 4)) {
            return FAIL(error,
                        "the image is damaged: the checksum at byte %zu is wrong; copy or "
                        "download it again",
                        at + 8 + length);
        }
        if (memcmp(name, "eXIf", 4) == 0) {
            // Some programs keep the six bytes that come before Exif in a JPEG.
            const size_t skip = length >= 6 && memcmp(name + 4, "Exif\0", 6) == 0 ? 6 : 0;
            facts->orientation =
                exif_orientation((struct span){name + 4 + skip, length - skip, false});
        }
        if (memcmp(name, "IEND", 4) == 0) {
            return true;
        }
        at += length + 12;
    }
    return cut_off(span, error);
}

// Markers are FF and a code. Most have a length; within scan data, FF is followed by 0 or a
// restart.
static bool check_jpeg(struct span span, struct image_facts *facts, struct error *error) {
    enum { FIRST_FRAME = 0xC0, LAST_FRAME = 0xC2, RESTART = 0xD0, END = 0xD9, EXIF = 0xE1 };
    for (size_t at = 2; at + 1 < span.size;) {
        const unsigned code = span.bytes[at + 1];
        if (span.bytes[at] != 0xFF || code <= 1 || code == 0xFF ||
            (code >= RESTART && code < END)) {
            at++;
            continue;
        }
        if (code == END) {
            return true;
        }
        const size_t length = number_at(span, at + 2, 2);
        if (at + 2 + length > span.size) {
            break;
        }
        if (code >= FIRST_FRAME && code <= LAST_FRAME &&
            !grid_check_size(number_at(span, at + 7, 2), number_at(span, at + 5, 2), error)) {
            return false;
        }
        if (code == EXIF && length > 8 && memcmp(span.bytes + at + 4, "Exif\0", 6) == 0) {
            facts->orientation =
                exif_orientation((struct span){span.bytes + at + 10, length - 8, false});
        }
        at += 2 + length;
    }
    return cut_off(span, error);
}

static bool check_bmp(struct span span, struct error *error) {
    enum { OLD_HEADER = 12, RLE8 = 1, RLE4 = 2 };
    span.little_endian = true;
    if (span.size < 26) {
        return cut_off(span, error);
    }
    const bool old = number_at(span, 14, 4) == OLD_HEADER;
    const uint32_t width = number_at(span, 18, old ? 2 : 4);
    const uint32_t stored_height = old ? number_at(span, 20, 2) : number_at(span, 22, 4);
    const uint32_t height = stored_height > INT32_MAX ? 0 - stored_height : stored_height;
    const uint32_t compression = old ? 0 : number_at(span, 30, 4);
    if (!grid_check_size(width, height, error)) {
        return false;
    }
    if (compression == RLE8 || compression == RLE4) {
        return FAIL(error, "run-length BMP is not read; save it uncompressed, or as PNG");
    }
    const uint64_t row_bytes = ((uint64_t)width * number_at(span, old ? 24 : 28, 2) + 31) / 32 * 4;
    return number_at(span, 10, 4) + row_bytes * height <= span.size || cut_off(span, error);
}

bool image_check(const uint8_t *bytes, size_t size, enum format format, struct image_facts *facts,
                 struct error *error) {
    const struct span span = {bytes, size, false};
    if (format == FORMAT_PNG) {
        return check_png(span, facts, error);
    }
    return format == FORMAT_JPEG ? check_jpeg(span, facts, error) : check_bmp(span, error);
}
