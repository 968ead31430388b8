// The page's source of glyphs. stb_truetype draws the built-in fonts, and the browser draws any
// character that they lack, in page/glyphs.ts.
#include "draw/canvas/glyph_source.h"

#include "base/embedded.h"
#include "platform/web/page_calls.h"

#include <stb_truetype.h>

#include <math.h>
#include <stdlib.h>

FROM_PAGE(measureGlyph) double page_measure_glyph(uint32_t character, bool is_bold, int size);
// Fills in the box round the ink, and returns its coverage for the caller to free; or NULL.
FROM_PAGE(drawGlyph)
uint8_t *page_draw_glyph(uint32_t character, bool is_bold, int size, struct box *ink);

struct glyph_source {
    stbtt_fontinfo faces[FACE_COUNT];
    struct label families[FACE_COUNT];
    uint8_t *coverage; // of the last picture, or NULL
};

// Names are in UTF-16. A family with more than four styles has its shared name under number 16.
static struct label family_of(const stbtt_fontinfo *font) {
    static const int numbers[] = {16, 1};
    struct label family = {{0}};
    for (size_t i = 0; i < 2 && !*family.text; i++) {
        int size = 0;
        const char *name =
            stbtt_GetFontNameString(font, &size, STBTT_PLATFORM_ID_MICROSOFT,
                                    STBTT_MS_EID_UNICODE_BMP, STBTT_MS_LANG_ENGLISH, numbers[i]);
        for (int at = 1; name && at < size; at += 2) {
            text_append(family.text, sizeof family.text, "%c", name[at]);
        }
    }
    return family;
}

struct glyph_source *glyph_source_create(struct error *error) {
    struct glyph_source *self = calloc(1, sizeof *self);
    if (!self) {
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    for (size_t face = 0; face < FACE_COUNT; face++) {
        if (!stbtt_InitFont(&self->faces[face], embedded_fonts[face].bytes, 0)) {
            error_set(error, "cannot read the built-in font %s", embedded_fonts[face].name);
            free(self);
            return NULL;
        }
        self->families[face] = family_of(&self->faces[face]);
    }
    return self;
}

void glyph_source_destroy(struct glyph_source *source) {
    if (source) {
        free(source->coverage);
        free(source);
    }
}

// NULL if no built-in font has the character.
static const stbtt_fontinfo *font_for(const struct glyph_source *self, enum typeface face,
                                      uint32_t character) {
    for (size_t i = 0; i < FACE_COUNT; i++) {
        const stbtt_fontinfo *font = &self->faces[(face + i) % FACE_COUNT];
        if (character < ' ' || stbtt_FindGlyphIndex(font, (int)character) != 0) {
            return font;
        }
    }
    return NULL;
}

const char *glyph_source_family(const struct glyph_source *source, enum typeface face) {
    return source->families[face].text;
}

// A browser does not say which characters its fonts lack.
uint32_t glyph_source_missing(const struct glyph_source *source) {
    (void)source;
    return 0;
}

// An emoji is in colour, and its coverage alone would be a blot.
bool glyph_source_has(struct glyph_source *source, enum typeface face, uint32_t character) {
    enum { FIRST_EMOJI = 0x1F000, AFTER_EMOJI = 0x20000 };
    return font_for(source, face, character) || character < FIRST_EMOJI || character >= AFTER_EMOJI;
}

int glyph_source_advance(struct glyph_source *source, enum typeface face, int size,
                         uint32_t character) {
    const stbtt_fontinfo *font = font_for(source, face, character);
    if (!font) {
        return (int)lround(page_measure_glyph(character, face == FACE_BOLD, size));
    }
    int advance = 0;
    stbtt_GetCodepointHMetrics(font, (int)character, &advance, NULL);
    return (int)lroundf((float)advance * stbtt_ScaleForMappingEmToPixels(font, (float)size));
}

static uint8_t *draw(const stbtt_fontinfo *font, int size, uint32_t character, struct box *ink) {
    const float scale = stbtt_ScaleForMappingEmToPixels(font, (float)size);
    int width = 0;
    int height = 0;
    uint8_t *coverage = stbtt_GetCodepointBitmap(font, scale, scale, (int)character, &width,
                                                 &height, &ink->left, &ink->top);
    ink->right = ink->left + width;
    ink->bottom = ink->top + height;
    return coverage;
}

bool glyph_source_render(struct glyph_source *source, enum typeface face, int size,
                         uint32_t character, struct glyph_picture *picture) {
    const stbtt_fontinfo *font = font_for(source, face, character);
    struct box ink = {0};
    free(source->coverage);
    source->coverage = font ? draw(font, size, character, &ink)
                            : page_draw_glyph(character, face == FACE_BOLD, size, &ink);
    *picture = (struct glyph_picture){.coverage = source->coverage,
                                      .width = ink.right - ink.left,
                                      .height = ink.bottom - ink.top,
                                      .row_bytes = ink.right - ink.left,
                                      .pen = -ink.left,
                                      .baseline = -ink.top,
                                      .ink = ink};
    return source->coverage != NULL;
}
