<?php

declare( strict_types=1 );

namespace OMobile\Onboarding;

use OMobile\Devices\DeviceStore;
use OMobile\SigningSecret\SecretCheck;

/**
 * @internal
 * @phpstan-import-type MoveOnboardingInput from \OMobile\Runtime\Shapes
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

	/**
	 * @param MoveOnboardingInput $input
	 * @return OnboardingShape
	 */
	public function move( array $input ): array {
		$this->onboarding->move_to( $input['step'] );

		return $this->show();
	}

	public function reset(): void {
		$this->onboarding->reset();
	}
}
