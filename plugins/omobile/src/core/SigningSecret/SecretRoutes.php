<?php

declare( strict_types=1 );

namespace OMobile\SigningSecret;

/**
 * @internal
 * @phpstan-import-type GetSecretStatusOutput from \OMobile\Runtime\Shapes
 */
final class SecretRoutes {
	public function __construct( private Secret $secret ) {}

	/** @return GetSecretStatusOutput */
	public function status(): array {
		return array( 'source' => $this->secret->is_constant() ? 'constant' : 'option' );
	}

	public function rotate(): void {
		$this->secret->rotate();
	}
}
