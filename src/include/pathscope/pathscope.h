// Everything a planner needs.
#ifndef PATHSCOPE_PATHSCOPE_H
#define PATHSCOPE_PATHSCOPE_H

#include <pathscope/event.h>
#include <pathscope/graph.h>
#include <pathscope/param.h>
#include <pathscope/planner.h>
#include <pathscope/random.h>
#include <pathscope/space.h>

#endif
