<?php

declare( strict_types=1 );

namespace OMobile\SigningSecret;

use OMobile\Audit\Change;
use OMobile\Runtime\Db;
use OMobile\Runtime\Failure;

/**
 * The key that signs tokens.
 *
 * @internal
 * @phpstan-import-type GetSecretStatusOutput from \OMobile\Runtime\Shapes
 */
final class Secret {
	private const OPTION = 'omobile_jwt_secret';

	public function is_constant(): bool {
		return defined( 'OMOBILE_JWT_SECRET' ) && '' !== (string) constant( 'OMOBILE_JWT_SECRET' );
	}

	public function get(): string {
		if ( $this->is_constant() ) {
			return (string) constant( 'OMOBILE_JWT_SECRET' );
		}
		$this->ensure();

		return (string) get_option( self::OPTION );
	}

	public function ensure(): void {
		if ( ! get_option( self::OPTION ) ) {
			$this->generate();
		}
	}

	public function rotate(): void {
		if ( $this->is_constant() ) {
			throw new Failure( 'omobile_secret_is_constant', __( 'The secret is set by OMOBILE_JWT_SECRET. Change it in wp-config.php.', 'omobile' ), 409 );
		}
		$this->generate();

		/**
		 * Fires after the signing secret was replaced.
		 *
		 * @internal
		 */
		do_action( 'omobile_secret_rotated' );
		Change::did( 'secret', 'rotated' );
	}

	/** @return GetSecretStatusOutput */
	public function status(): array {
		return array( 'source' => $this->is_constant() ? 'constant' : 'option' );
	}

	private function generate(): void {
		if ( ! update_option( self::OPTION, bin2hex( random_bytes( 32 ) ), true ) ) {
			Db::assert_ok();
		}
	}
}
