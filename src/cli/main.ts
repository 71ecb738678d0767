#!/usr/bin/env node
/** The path by which scripts and older installations start the command. */
import "./start.cjs";
