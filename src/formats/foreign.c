#include "formats/foreign.h"

#include "platform/library.h"

#include <string.h>

#define PICKLE "a Python pickle, which Pathscope never runs; write the array with numpy.save"
#define GEOJSON                                                                                    \
    "GeoJSON, which Pathscope does not read; export the map as an image, or write its polygons "   \
    "as a scene's obstacles"
#define TILED "a map in layers, as the Tiled editor saves it; export the layer of walls as CSV"

// Within the first lines, and only in text of one byte a letter.
static bool mentions(const struct source *source, const char *word) {
    char start[2048] = "";
    memcpy(start, source->head,
           source->head_size < sizeof start ? source->head_size : sizeof start - 1);
    return strstr(start, word) != NULL;
}

// Text formats that are known by two words near their start.
static bool refuse_by_words(const struct source *source, struct error *error) {
    static const struct {
        const char *words[2];
        const char *advice;
    } kinds[] = {
        {{"\"type\"", "\"FeatureCollection\""}, GEOJSON},
        {{"\"type\"", "\"coordinates\""}, GEOJSON},
        {{"<osm ", "version="},
         "an OpenStreetMap file, which Pathscope does not read; write its streets as a list of "
         "edges"},
        {{"<map ", "tilewidth="}, TILED},
        {{"\"layers\":", "\"data\":"}, TILED},
        {{"\"tiledversion\"", "\"tilewidth\""}, TILED},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (mentions(source, kinds[i].words[0]) && mentions(source, kinds[i].words[1])) {
            return FAIL(error, "this is %s", kinds[i].advice);
        }
    }
    return true;
}

bool refuse_foreign(const struct source *source, struct error *error) {
    static const struct {
        const char *start;
        const char *advice;
    } kinds[] = {
        {"PK\3\4", "a zip file, a workbook or a NumPy .npz; unpack it, or save the sheet as CSV"},
        {"\xD0\xCF\x11\xE0", "an Office document; save the sheet as CSV"},
        {"%PDF", "a PDF; export the page as PNG"},
        {"GIF8", "a GIF; save it as PNG"},
        {"II*", "a TIFF; save it as PNG"},
        {"RIFF", "a WebP or a video; save the picture as PNG"},
        {"\x1F\x8B", "compressed with gzip; unpack it first"},
        {"MATLAB ", "a MATLAB .mat file; write the matrix with writematrix or csvwrite"},
        {"\x89HDF", "an HDF5 file; write the array as CSV, or with numpy.save"},
        {"\x80\x02", PICKLE},
        {"\x80\x03", PICKLE},
        {"\x80\x04", PICKLE},
        {"\x80\x05", PICKLE},
        {"{\\rtf", "rich text (RTF); save it as plain text"},
        {"# .PCD",
         "a point cloud, which is a list of points; make an occupancy grid from it first"},
        {"ply\nformat", "a 3D mesh or a point cloud; make an occupancy grid from it first"},
        {"#ROSBAG", "a ROS bag; save its map with map_saver"},
        {"SQLite", "a database; export the map as an image or as CSV"},
        {"P7\n", "a PAM image; save it as PNG or PGM"},
        {"version https://git-lfs", "a Git LFS pointer, not the file itself; run git lfs pull"},
        {"<", "HTML, SVG or XML; download the raw file, or export the drawing as PNG"},
    };
    if (source->head_size == 0) {
        return FAIL(error, "the file is empty");
    }
    if (!refuse_by_words(source, error)) {
        return false;
    }
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (source_starts_with(source, kinds[i].start, strlen(kinds[i].start))) {
            return FAIL(error, "this is %s", kinds[i].advice);
        }
    }
    if (library_is_native(source->head, source->head_size)) {
        return FAIL(error, "this is a program or a plug-in, not a map; a plug-in that you trust is "
                           "loaded with --plugin");
    }
    return true;
}
