/** A survey as a step sees it: positions, windows of traces, surfaces and wells. It serves Clathra's own calculators, and may still change. */
@NullMarked
package org.clathra.api.survey;

import org.jspecify.annotations.NullMarked;
