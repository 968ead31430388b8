// OMPL on a grid map, in its fastest fair set-up: Pathscope's own exact cell walk as its edge
// check, and neighbourhoods by radius. Usage: ompl_peer MAP.map SX SY GX GY PLANNER COUNT RANGE
// SEED. It prints the seconds and the cost.
#include <ompl/base/objectives/PathLengthOptimizationObjective.h>
#include <ompl/base/spaces/RealVectorStateSpace.h>
#include <ompl/geometric/PathGeometric.h>
#include <ompl/geometric/planners/prm/ConnectionStrategy.h>
#include <ompl/geometric/planners/prm/PRM.h>
#include <ompl/geometric/planners/rrt/InformedRRTstar.h>

#include <chrono>
#include <cmath>
#include <cstdio>

extern "C" {
#include "bench/peer_map.h"
}

namespace ob = ompl::base;
namespace og = ompl::geometric;

static const double *values(const ob::State *state) {
    return state->as<ob::RealVectorStateSpace::StateType>()->values;
}

struct CellWalk : ob::MotionValidator {
    const peer_map *map;
    CellWalk(const ob::SpaceInformationPtr &space, const peer_map *walls)
        : MotionValidator(space), map(walls) {
    }
    bool checkMotion(const ob::State *from, const ob::State *to) const override {
        return peer_motion_is_free(map, values(from), values(to));
    }
    bool checkMotion(const ob::State *from, const ob::State *to,
                     std::pair<ob::State *, double> &) const override {
        return checkMotion(from, to);
    }
};

// PRM with PRM*'s shrinking radius, grown to a size and then asked once.
struct RadiusPrmStar : og::PRM {
    RadiusPrmStar(const ob::SpaceInformationPtr &space, double free_area) : PRM(space) {
        setConnectionStrategy([this,
                               free_area](const Vertex vertex) -> const std::vector<Vertex> & {
            const double count = static_cast<double>(milestoneCount()) + 1;
            nn_->nearestR(vertex, 1.1 * std::sqrt(3 * free_area / M_PI * std::log(count) / count),
                          near);
            return near;
        });
    }

    ob::PathPtr build_and_ask(unsigned long vertices, const ob::State *start,
                              const ob::State *goal) {
        growRoadmap(ob::PlannerTerminationCondition(
            [this, vertices] { return milestoneCount() >= vertices; }));
        const Vertex first = addMilestone(si_->cloneState(start));
        const Vertex last = addMilestone(si_->cloneState(goal));
        return sameComponent(first, last) ? constructSolution(first, last) : nullptr;
    }

    std::vector<Vertex> near;
};

static ob::PathPtr run_tree(const ob::ProblemDefinitionPtr &problem, bool informed,
                            unsigned long samples, double range) {
    const ob::SpaceInformationPtr &space = problem->getSpaceInformation();
    const std::shared_ptr<og::RRTstar> planner = informed
                                                     ? std::make_shared<og::InformedRRTstar>(space)
                                                     : std::make_shared<og::RRTstar>(space);
    planner->setRange(range);
    planner->setKNearest(false);
    planner->setProblemDefinition(problem);
    planner->setup();
    planner->solve(
        ob::PlannerTerminationCondition([&] { return planner->numIterations() >= samples; }));
    return problem->hasExactSolution() ? problem->getSolutionPath() : nullptr;
}

int main(int argc, char **argv) {
    peer_map_facts facts;
    const peer_map *map = argc == 10 ? peer_map_load(argv[1], &facts) : nullptr;
    if (!map) {
        return 2;
    }
    ompl::msg::setLogLevel(ompl::msg::LOG_ERROR);
    ompl::RNG::setSeed(std::stoul(argv[9]));
    const auto plane = std::make_shared<ob::RealVectorStateSpace>();
    plane->addDimension(-0.5, facts.width - 0.5);
    plane->addDimension(-0.5, facts.height - 0.5);
    const auto space = std::make_shared<ob::SpaceInformation>(plane);
    space->setStateValidityChecker(
        [map](const ob::State *state) { return peer_state_is_free(map, values(state)); });
    space->setMotionValidator(std::make_shared<CellWalk>(space, map));
    space->setup();
    ob::ScopedState<> start(plane);
    ob::ScopedState<> goal(plane);
    start = std::vector<double>{std::stod(argv[2]), std::stod(argv[3])};
    goal = std::vector<double>{std::stod(argv[4]), std::stod(argv[5])};
    const auto problem = std::make_shared<ob::ProblemDefinition>(space);
    problem->setStartAndGoalStates(start, goal);
    problem->setOptimizationObjective(std::make_shared<ob::PathLengthOptimizationObjective>(space));

    const std::string name = argv[6];
    RadiusPrmStar roadmap(space, facts.free_area);
    roadmap.setProblemDefinition(problem);
    roadmap.setup();
    const auto began = std::chrono::steady_clock::now();
    const ob::PathPtr path =
        name == "prmstar"
            ? roadmap.build_and_ask(std::stoul(argv[7]), start.get(), goal.get())
            : run_tree(problem, name != "rrtstar", std::stoul(argv[7]), std::stod(argv[8]));
    std::printf("%f %f\n",
                std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count(),
                path ? path->length() : HUGE_VAL);
    return 0;
}
