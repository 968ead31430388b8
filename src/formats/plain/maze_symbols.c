#include "formats/plain/maze_symbols.h"

#include "base/containers/array.h"

#include <ctype.h>
#include <string.h>

// From the one that is most surely floor.
#define FLOOR_SIGNS " .·_-0□⬜░"
#define USUAL_FLOORS FLOOR_SIGNS "oOcC,"
// Of these, the most common in a maze is its wall. The others are often a path that was drawn in.
#define USUAL_WALLS "Xx*@Ww1+=$&BH"
#define ALWAYS_WALLS "#%■⬛🧱"
// Walls that are drawn as lines.
#define LINES "+-|="
#define COSTS "23456789"
#define DIGITS "1" COSTS
#define START_LIKE "SPRMIA@+🐭🐁🤖🚶"
#define GOAL_LIKE "GEFTZQ$*!🧀🏁🚩🎯"

// For each mark of a start, the marks of a goal that go with it, from the most likely.
static const struct {
    const char *start;
    const char *goals;
    bool may_be_alone;
} pairs[] = {
    {"S", "GEFTDX*$Z", true}, {"A", "BZGE", false}, {"P", ".EG*TD", true}, {"R", "GETDC", false},
    {"B", "EG", false},       {"I", "FGOE", false}, {"M", "CE", false},    {"@", "$*GEX>", false},
    {"O", "X*?", false},      {"E", "X", false},    {"D", "AF", false},    {"X", "Y", false},
};

struct alphabet {
    struct symbol *symbols;
    size_t count;
    uint32_t frame;
};

// From 1; or 0 if it is not there.
static size_t place_in(const char *characters, uint32_t character) {
    for (size_t place = 1; *characters; place++) {
        if (text_next_character(&characters) == character) {
            return place;
        }
    }
    return 0;
}

bool symbol_is_usual_floor(uint32_t character) {
    return place_in(USUAL_FLOORS, character) > 0;
}

struct label symbol_text(uint32_t character) {
    char bytes[5] = "";
    text_put_character(character, bytes);
    return character == ' ' ? label_format("space") : label_format("'%s'", bytes);
}

static struct symbol *find(struct alphabet alphabet, uint32_t character) {
    for (size_t i = 0; i < alphabet.count; i++) {
        if (alphabet.symbols[i].character == character && alphabet.symbols[i].count > 0) {
            return &alphabet.symbols[i];
        }
    }
    return NULL;
}

static struct symbol *find_role(struct alphabet alphabet, enum symbol_role role) {
    for (size_t i = 0; i < alphabet.count; i++) {
        if (alphabet.symbols[i].role == role) {
            return &alphabet.symbols[i];
        }
    }
    return NULL;
}

static bool is_open(const struct symbol *symbol) {
    return symbol && symbol->count > 0 && symbol->role == ROLE_FLOOR;
}

// A symbol with no role yet that appears once, in either letter case.
static struct symbol *find_single(struct alphabet alphabet, char mark) {
    struct symbol *symbol = find(alphabet, (uint32_t)mark);
    symbol =
        is_open(symbol) && symbol->count == 1 ? symbol : find(alphabet, (uint32_t)tolower(mark));
    return is_open(symbol) && symbol->count == 1 ? symbol : NULL;
}

// In a Pacman layout, whose walls are %, a G is a ghost.
static bool has_ghosts(struct alphabet alphabet) {
    return find(alphabet, '%') && find(alphabet, 'P');
}

static struct symbol *find_goal(struct alphabet alphabet, const char *marks) {
    struct symbol *goal = NULL;
    for (; *marks && !goal; marks++) {
        goal = has_ghosts(alphabet) && *marks == 'G' ? NULL : find_single(alphabet, *marks);
    }
    return goal;
}

static void give(struct alphabet alphabet, struct symbol *symbol, enum symbol_role role) {
    if (symbol && !find_role(alphabet, role)) {
        symbol->role = role;
    }
}

// The symbols that appear more than once.
static size_t count_grounds(struct alphabet alphabet) {
    size_t grounds = 0;
    for (size_t i = 0; i < alphabet.count; i++) {
        grounds += alphabet.symbols[i].count > 1;
    }
    return grounds;
}

// The lower, the more it looks like a start. Digits count up from the start.
static size_t goal_likeness(uint32_t character) {
    const uint32_t upper = character < 0x80 ? (uint32_t)toupper((int)character) : character;
    if (place_in(START_LIKE, upper)) {
        return 0;
    }
    return place_in(GOAL_LIKE, upper) ? sizeof DIGITS + 1 : 1 + place_in(DIGITS, character);
}

// Symbols that appear once each, and that are not usually anything else, are the ends if there are
// just as many as are missing.
static void infer_unusual_ends(struct alphabet alphabet) {
    struct symbol *singles[2] = {0};
    size_t count = 0;
    // Beside a wall and a floor, even a # or a digit is a mark. Beside dots, a digit is terrain.
    const size_t grounds = count_grounds(alphabet);
    const bool has_both = grounds == 2 && !find(alphabet, '.');
    const struct symbol *floor = find(alphabet, '0') ? find(alphabet, '0') : find(alphabet, ' ');
    const bool has_digit_marks = has_both && floor && floor->count >= 8;
    const bool has_signs = has_both && find_single(alphabet, '+') && find_single(alphabet, '-');
    const bool has_start = find_role(alphabet, ROLE_START);
    const bool has_goal = find_role(alphabet, ROLE_GOAL);
    for (size_t i = 0; i < alphabet.count; i++) {
        struct symbol *symbol = &alphabet.symbols[i];
        const uint32_t character = symbol->character;
        const bool is_drawing = character >= 0x2500 && character < 0x25A0;
        if (is_open(symbol) && symbol->count == 1 && !is_drawing &&
            (!place_in(FLOOR_SIGNS LINES "?,", character) ||
             (has_signs && place_in("+-", character))) &&
            (has_both || !place_in(ALWAYS_WALLS, character)) &&
            (has_digit_marks || !place_in(DIGITS, character))) {
            singles[count++ % 2] = symbol;
        }
    }
    if (count == 2 && !has_start && !has_goal) {
        const bool is_backwards =
            goal_likeness(singles[0]->character) > goal_likeness(singles[1]->character);
        give(alphabet, singles[is_backwards], ROLE_START);
        give(alphabet, singles[!is_backwards], ROLE_GOAL);
    } else if (count == 1 && has_start != has_goal && grounds >= 2 && !has_ghosts(alphabet) &&
               !place_in(DIGITS, singles[0]->character)) {
        give(alphabet, singles[0], has_start ? ROLE_GOAL : ROLE_START);
    }
}

static void infer_ends(struct alphabet alphabet) {
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        struct symbol *start = find_single(alphabet, *pairs[i].start);
        struct symbol *goal = find_goal(alphabet, pairs[i].goals);
        if (start && (goal || pairs[i].may_be_alone || find_role(alphabet, ROLE_GOAL))) {
            give(alphabet, start, ROLE_START);
            give(alphabet, goal, ROLE_GOAL);
            break;
        }
    }
    give(alphabet, find_goal(alphabet, "GEF$"), ROLE_GOAL);
    infer_unusual_ends(alphabet);
}

// Unicode's box drawing and blocks; and the bytes of a DOS code page, which in a maze are those
// too.
static bool is_always_wall(uint32_t character) {
    return place_in(ALWAYS_WALLS, character) || character == TEXT_REPLACEMENT ||
           (character >= 0x2500 && character < 0x25A0 && !symbol_is_usual_floor(character));
}

// Where 1 to 9 are costs and nothing else is floor, 1 is the cheapest cost and not a wall.
static bool has_only_costs(struct alphabet alphabet) {
    size_t costs = 0;
    for (size_t i = 0; i < alphabet.count; i++) {
        if (is_open(&alphabet.symbols[i]) && symbol_is_usual_floor(alphabet.symbols[i].character)) {
            return false;
        }
        costs += alphabet.symbols[i].role == ROLE_TERRAIN;
    }
    return costs > 0;
}

// The higher, the more it looks like a wall: the frame, a usual wall, a strange symbol, and then
// the usual floors from the last.
static double wall_likeness(struct alphabet alphabet, const struct symbol *symbol) {
    const double often = 1 - 1 / (double)(symbol->count + 1);
    if (symbol->character == alphabet.frame && !symbol_is_usual_floor(symbol->character)) {
        return 300;
    }
    // Of only two kinds of ground, one is the floor, and that is seldom the X.
    if (place_in("Xx", symbol->character) && count_grounds(alphabet) == 2 && symbol->count > 1) {
        return 250;
    }
    if (place_in(USUAL_WALLS, symbol->character)) {
        return 200 + often;
    }
    const size_t floor_place = place_in(USUAL_FLOORS, symbol->character);
    return floor_place ? (double)floor_place : 100 + often;
}

static void choose_wall(struct alphabet alphabet) {
    struct symbol *wall = NULL;
    size_t choices = 0;
    for (size_t i = 0; i < alphabet.count; i++) {
        struct symbol *symbol = &alphabet.symbols[i];
        const bool is_mark = (symbol->count < 10 && place_in("SGsg", symbol->character)) ||
                             (symbol->count == 1 && count_grounds(alphabet) >= 2);
        // A dot and a 0 in one maze are both floor, unless the 0 runs round it.
        const bool is_second_floor =
            symbol->character == '0' && alphabet.frame != '0' && find(alphabet, '.');
        if (is_open(symbol) && !is_mark && !is_second_floor) {
            wall = !wall || wall_likeness(alphabet, symbol) > wall_likeness(alphabet, wall) ? symbol
                                                                                            : wall;
            choices++;
        }
    }
    if (wall && (choices > 1 || !symbol_is_usual_floor(wall->character))) {
        wall->role = ROLE_WALL;
    }
}

// A game may have one letter for its border, and W for the walls within it.
static void add_inner_wall(struct alphabet alphabet) {
    struct symbol *inner = find(alphabet, 'W') ? find(alphabet, 'W') : find(alphabet, 'w');
    const struct symbol *border = find(alphabet, alphabet.frame);
    bool has_other_floor = false;
    for (size_t i = 0; i < alphabet.count; i++) {
        const struct symbol *symbol = &alphabet.symbols[i];
        has_other_floor |= symbol != inner && is_open(symbol) && symbol->count >= 10;
    }
    if (is_open(inner) && border && 2 * inner->count >= border->count && has_other_floor) {
        inner->role = ROLE_WALL;
    }
}

// Inside a frame of solid walls, lines are passages or a path that was drawn in.
static bool has_line_walls(struct alphabet alphabet) {
    return !place_in(ALWAYS_WALLS "█X", alphabet.frame) &&
           (find(alphabet, '|') ||
            (find(alphabet, '+') && find(alphabet, '-') && find(alphabet, ' ')));
}

static bool has_more_common_wall(struct alphabet alphabet, const struct symbol *than) {
    bool has_one = false;
    for (size_t i = 0; i < alphabet.count; i++) {
        const struct symbol *symbol = &alphabet.symbols[i];
        has_one |= symbol->count > than->count && place_in(USUAL_WALLS, symbol->character);
    }
    return has_one;
}

// Digits are not costs where they frame a blank floor, or where others of them mark the ends.
static bool has_digit_walls(struct alphabet alphabet) {
    const struct symbol *start = find_role(alphabet, ROLE_START);
    return (place_in(DIGITS, alphabet.frame) && find(alphabet, ' ')) ||
           (start && place_in(DIGITS, start->character) && find(alphabet, '0') &&
            count_grounds(alphabet) == 2);
}

static void infer_ground(struct alphabet alphabet) {
    const bool has_lines = has_line_walls(alphabet);
    const bool has_digits = has_digit_walls(alphabet);
    for (size_t i = 0; i < alphabet.count; i++) {
        struct symbol *symbol = &alphabet.symbols[i];
        if (!is_open(symbol)) {
            continue;
        }
        if (is_always_wall(symbol->character) ||
            (has_digits && place_in(DIGITS, symbol->character)) ||
            (has_lines && place_in(LINES, symbol->character))) {
            symbol->role = ROLE_WALL;
        } else if (place_in(COSTS, symbol->character)) {
            symbol->role = ROLE_TERRAIN;
        } else if (symbol->character == '?') {
            symbol->role = ROLE_UNKNOWN;
        }
    }
    struct symbol *one = find(alphabet, '1');
    if (is_open(one) && has_only_costs(alphabet)) {
        one->role = ROLE_TERRAIN;
    } else if (is_open(one) && (find(alphabet, '0') || find(alphabet, '.')) &&
               !has_more_common_wall(alphabet, one)) {
        one->role = ROLE_WALL;
    }
    if (!find_role(alphabet, ROLE_WALL)) {
        choose_wall(alphabet);
    }
    add_inner_wall(alphabet);
}

static bool take_mark(struct alphabet alphabet, uint32_t mark, enum symbol_role role,
                      struct error *error) {
    const char *end = role == ROLE_START ? "start" : "goal";
    struct symbol *symbol = find(alphabet, mark);
    if (!symbol || symbol->count > 1) {
        return FAIL(error,
                    "--%s %s must appear once in the maze, and it appears %zu times; give another "
                    "character, or the place as X,Y",
                    end, symbol_text(mark).text, symbol ? symbol->count : 0);
    }
    if (symbol->role == ROLE_START) {
        return FAIL(error, "--start and --goal name the same character; give one of them as X,Y");
    }
    symbol->role = role;
    return true;
}

// One hexadecimal digit a cell, whose four bits are the walls on its four sides.
static bool is_wall_codes(struct alphabet alphabet) {
    size_t letters = 0;
    size_t digits = 0;
    for (size_t i = 0; i < alphabet.count; i++) {
        const struct symbol *symbol = &alphabet.symbols[i];
        if (symbol->count > 0 && !place_in("0123456789ABCDEFabcdef ", symbol->character)) {
            return false;
        }
        letters += symbol->count > 1 && symbol->character > '9';
        digits += place_in(COSTS, symbol->character) > 0;
    }
    return letters >= 2 && digits >= 3;
}

static bool check_is_maze(struct alphabet alphabet, struct error *error) {
    size_t cells = 0;
    size_t floors = 0;  // symbols that are taken as floor, and cover much of the map
    size_t letters = 0; // that are taken as floor, and are too common to be marks
    size_t plain = 0;   // cells whose symbol is usual in a maze, or very common in this one
    for (size_t i = 0; i < alphabet.count; i++) {
        cells += alphabet.symbols[i].count;
    }
    for (size_t i = 0; i < alphabet.count; i++) {
        const struct symbol *symbol = &alphabet.symbols[i];
        const bool is_usual =
            place_in(USUAL_FLOORS USUAL_WALLS LINES COSTS "?SGsg", symbol->character) ||
            is_always_wall(symbol->character);
        floors += is_open(symbol) && symbol->count >= 4 && 10 * symbol->count >= cells;
        letters += is_open(symbol) && symbol->count >= 10 && !is_usual;
        plain += is_usual || (symbol->count >= 4 && 5 * symbol->count >= cells) ? symbol->count : 0;
    }
    if (find(alphabet, '_') && find(alphabet, '|') &&
        (find(alphabet, '7') || find(alphabet, 'L'))) {
        return FAIL(
            error,
            "this looks like a maze in which each character shows the walls round a cell, such as "
            "_ | and 7; draw it with +--+, or if each is a whole cell, give --walls");
    }
    if (find(alphabet, '_') && find(alphabet, '|') && find(alphabet, ' ') && !find(alphabet, '+')) {
        return FAIL(
            error,
            "this looks like a maze of _ and |, but it has no line of _ on top, or its | are not "
            "evenly spaced; if each character is a cell, name its walls with --walls");
    }
    if (find(alphabet, '(') && find(alphabet, ',') && find(alphabet, ')') && !alphabet.frame) {
        return FAIL(error, "this looks like a list of points, and not a map; if it is a text maze, "
                           "name its walls with --walls");
    }
    if (is_wall_codes(alphabet)) {
        return FAIL(error, "this looks like a maze with a hexadecimal digit for the four sides of "
                           "each cell, but neighbours disagree about the wall between them; if "
                           "each character is a cell, give --walls");
    }
    // Among digits and letters that all stand for ground, 1 is as often the floor as the wall.
    const bool has_codes = letters >= 2 && find(alphabet, '0') && find(alphabet, '1');
    if ((floors >= 3 || has_codes) && !alphabet.frame && !find(alphabet, '#')) {
        return FAIL(error, "this map has several kinds of ground, and nothing shows which are "
                           "walls; name them with --walls");
    }
    return 4 * plain >= 3 * cells ||
           FAIL(error, "there is no map in it that Pathscope can make out; if it is a text maze, "
                       "name its walls with --walls");
}

bool symbols_assign(struct symbol *symbols, size_t count, uint32_t frame,
                    const struct reading_options *options, struct error *error) {
    const struct alphabet alphabet = {symbols, count, frame};
    for (size_t i = 0; i < count; i++) {
        symbols[i].role = options->has_walls && place_in(options->walls, symbols[i].character)
                              ? ROLE_WALL
                              : ROLE_FLOOR;
    }
    for (size_t i = 0; i < options->chosen_count; i++) {
        struct symbol *symbol = find(alphabet, options->chosen[i].character);
        if (symbol) {
            symbol->role = options->chosen[i].role;
        }
    }
    if (options->chosen_count > 0) {
        return true;
    }
    if ((options->marks[0] && !take_mark(alphabet, options->marks[0], ROLE_START, error)) ||
        (options->marks[1] && !take_mark(alphabet, options->marks[1], ROLE_GOAL, error))) {
        return false;
    }
    infer_ends(alphabet);
    if (!options->has_walls) {
        infer_ground(alphabet);
    }
    return options->has_walls || check_is_maze(alphabet, error);
}

// As the manual gives it, so that no guess is involved.
static bool is_plain(const struct symbol *symbol) {
    static const char *const plain[] = {
        [ROLE_FLOOR] = ".",  [ROLE_WALL] = "#",   [ROLE_UNKNOWN] = "?",
        [ROLE_TERRAIN] = "", [ROLE_START] = "Ss", [ROLE_GOAL] = "Gg"};
    return symbol->count == 0 || place_in(plain[symbol->role], symbol->character);
}

static bool was_asked_for(const struct symbol *symbol, const struct reading_options *options) {
    if (symbol->role == ROLE_START || symbol->role == ROLE_GOAL) {
        return options->chosen_count > 0 || options->marks[symbol->role == ROLE_GOAL] != 0;
    }
    return options->has_walls;
}

bool symbols_describe(const struct symbol *symbols, size_t count,
                      const struct reading_options *options, struct error *note) {
    static const struct {
        enum symbol_role role;
        const char *words;
    } roles[] = {{ROLE_WALL, "wall"},
                 {ROLE_FLOOR, "floor"},
                 {ROLE_TERRAIN, "terrain of that cost"},
                 {ROLE_UNKNOWN, "unknown"},
                 {ROLE_START, "the start"},
                 {ROLE_GOAL, "the goal"}};
    bool has_guess = false;
    error_set(note, "this maze is read with");
    for (size_t row = 0, said = 0; row < COUNT_OF(roles); row++) {
        size_t listed = 0;
        for (size_t i = 0; i < count; i++) {
            if (symbols[i].count > 0 && symbols[i].role == roles[row].role) {
                has_guess |= !is_plain(&symbols[i]) && !was_asked_for(&symbols[i], options);
                text_append(note->message, sizeof note->message, "%s %s",
                            listed++ == 0 && said > 0 ? "," : "",
                            symbol_text(symbols[i].character).text);
            }
        }
        if (listed > 0) {
            text_append(note->message, sizeof note->message, " as %s", roles[row].words);
            said++;
        }
    }
    text_append(note->message, sizeof note->message,
                "; --walls, --start and --goal name other characters");
    return has_guess;
}
