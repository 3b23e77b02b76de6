<?php

declare( strict_types=1 );

namespace OMobile\Onboarding;

use OMobile\Devices\DeviceStore;
use OMobile\SigningSecret\SecretCheck;

/**
 * @internal
 * @phpstan-import-type OnboardingShape from \OMobile\Runtime\Shapes
 */
final class OnboardingRoutes {
	public function __construct( private Onboarding $onboarding, private SecretCheck $secret_check, private DeviceStore $devices ) {}

	/** @return OnboardingShape */
	public function show(): array {
		return array(
			'step'   => $this->onboarding->step(),
			'secret' => $this->secret_check->run(),
			'device' => $this->devices->latest(),
		);
	}

	/** @return OnboardingShape */
	public function move( string $step ): array {
		$this->onboarding->move_to( $step );

		return $this->show();
	}
}
