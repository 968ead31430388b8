// One job for Python, and what Python says while it does it. src/python/runner is the other side.
//
// A message starts with a letter. The first three may be questions.
//   M name          which is answered by the text of that module of the runner
//   J               by the job: a count, that many fields that each end with a NUL, and the file
//   L records       by what the last record asks
//   P stream, line, text   what the planner printed
//   O text          what it wrote straight to its output
//   D fields        the description of its planner, which ends the job
//   E line, text    it has returned; there is a text if it drew random numbers of its own
//   F line, text    it has failed, and why; there is no text if it was stuck
// A record is doubles: its kind, its line, a count, and that many values.
#ifndef PATHSCOPE_RUN_PYTHON_TALK_H
#define PATHSCOPE_RUN_PYTHON_TALK_H

#include "platform/file_path.h"
#include "platform/python.h"
#include "run/solver.h"

enum record_kind {
    // On a graph.
    RECORD_EXPAND,    // node
    RECORD_OPEN_LIST, // one is made
    RECORD_PUSH,      // node, parent, g, priority, tie
    RECORD_POP,       // node
    RECORD_PAGE,      // asks for the page of that number
    // Anywhere.
    RECORD_PATH, // 1 if it was returned and 0 if yielded; then its nodes or states
    // In a space.
    RECORD_STEP,
    RECORD_EVENT,          // kind, node, other, g, value, count, and any states
    RECORD_SAMPLES,        // asks for some
    RECORD_STATE_IS_FREE,  // asks about a state
    RECORD_MOTION_IS_FREE, // asks about two
    RECORD_INDEX,          // a container's number, and a state that joins it
    RECORD_NEAR,           // asks: a container's number, a count, a radius and a state
    // Made from a message: stream, and the place and length of its text in `texts`.
    RECORD_PRINT,
};

struct record {
    enum record_kind kind;
    int line;
    double *values;
    size_t count;
};

enum record_fate {
    RECORD_KEPT, // it joins the queue
    RECORD_ANSWERED,
    RECORD_WRONG,
    RECORD_TOO_MANY, // the error says what has gone on for too long
    RECORD_NO_MEMORY,
};

// Sees each record as it comes, which may be long before its turn in the queue. `answer` is NULL
// unless Python waits for one.
typedef enum record_fate record_taker(void *context, struct record *record,
                                      struct byte_array *answer, struct error *error);

struct python_source {
    struct file_path path;
    struct byte_array contents;
};

enum talk_end {
    TALK_GOES_ON,
    TALK_DONE,
    TALK_FAILED,
    TALK_STUCK,
    TALK_TOO_LONG, // it was getting on, so any path that it has given stands
};

// Set the first four, add the job's fields, and then peek.
struct talk {
    const struct python_source *source;
    double patience; // seconds
    record_taker *take;
    void *context;

    struct byte_array fields;
    size_t field_count;
    struct python *python;
    struct real_array queue;
    size_t front;
    struct byte_array texts;
    size_t printed;      // bytes
    size_t just_printed; // since the last record
    struct byte_array description;

    enum talk_end end; // which comes after all that is in the queue
    bool is_idle;      // Python ended the job itself, and can do another
    int last_line;
    bool is_random;
    struct error cause;
};

void talk_add_field(struct talk *talk, const char *text);
void talk_add_number(struct talk *talk, double value);
// The record that is `*place` numbers from the front of the queue. It moves `place` on, and waits
// for Python if it must. False if the job has ended before that. The values last until the next
// call.
bool talk_peek(struct talk *talk, size_t *place, struct record *record);
// Drops the records before that place.
void talk_drop(struct talk *talk, size_t place);
void talk_finish(struct talk *talk);

// How many steps a planner may take with no end in sight.
static inline uint64_t talk_step_limit(double patience) {
    return (uint64_t)(20000 * patience) + 1;
}

// Whether the value is a whole number from 0 to below `limit`.
static inline bool record_is_index(double value, size_t limit) {
    return value >= 0 && value < (double)limit && value == (double)(uint64_t)value;
}

#endif
