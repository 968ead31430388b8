// The worked examples and their starters, which bundle.js takes from the manual's folder.

import astar from "../../../../../docs/examples/my_astar.py";
import prm from "../../../../../docs/examples/my_prm.py";
import rrtstar from "../../../../../docs/examples/my_rrtstar.py";
import astarStarter from "../../../../../docs/examples/starters/my_astar.py";
import prmStarter from "../../../../../docs/examples/starters/my_prm.py";
import rrtstarStarter from "../../../../../docs/examples/starters/my_rrtstar.py";
import type { Code } from "./shelf.js";

export const FIRST_EXAMPLE: Code = { name: "my_astar.py", text: astar };

/** By the heading that each group has in the menu, and then by each one's label. */
export const EXAMPLES: Record<string, Record<string, Code>> = {
    Examples: {
        "A*": FIRST_EXAMPLE,
        PRM: { name: "my_prm.py", text: prm },
        "RRT*": { name: "my_rrtstar.py", text: rrtstar },
    },
    "Write your own": {
        "A* to fill in": { name: "my_astar.py", text: astarStarter },
        "PRM to fill in": { name: "my_prm.py", text: prmStarter },
        "RRT* to fill in": { name: "my_rrtstar.py", text: rrtstarStarter },
    },
};
