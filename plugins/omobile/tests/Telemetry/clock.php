<?php

namespace OMobile\Calendar;

use OMobile\Tests\Telemetry\TelemetryTestCase;

/** PHP prefers a namespace's function to the global one, which lets a test live through months. */
function time() {
	return TelemetryTestCase::$now ?? \time();
}
