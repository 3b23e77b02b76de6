<?php

declare( strict_types=1 );

use OMobile\Onboarding\Onboarding;
use OMobile\Runtime\Services;

final class OMobile_Onboarding {
	/** Starts the setup wizard over. The secret, the push credentials and all data stay. */
	public static function reset(): void {
		Services::get( Onboarding::class )->reset();
	}
}
