#!/usr/bin/env node
// npm links a bin before it builds the package, so this one file is not generated.
import "../dist-cli/main.js";
