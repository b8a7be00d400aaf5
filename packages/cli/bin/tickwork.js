#!/usr/bin/env node
import './check-node.js';

// A static import would be parsed and linked before the check runs.
import('../dist/main.js');
