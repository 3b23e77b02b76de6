<?php

declare( strict_types=1 );

namespace OMobile\SigningSecret;

use OMobile\Diagnostics\Finding;

/**
 * @internal
 * @phpstan-import-type FindingShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type HealthChecks from \OMobile\Diagnostics\Diagnostics
 */
final class SecretCheck {
	private const FEWEST_BYTES = 32;

	public function __construct( private Secret $secret ) {}

	/**
	 * @param HealthChecks $checks
	 * @return HealthChecks
	 */
	public function register( array $checks ): array {
		return $checks + array( 'secret' => array( $this, 'run' ) );
	}

	/** @return FindingShape */
	public function run(): array {
		if ( self::is_strong( $this->secret->get() ) ) {
			$place = $this->secret->is_constant()
				? __( 'It is set by OMOBILE_JWT_SECRET in wp-config.php.', 'omobile' )
				: __( 'It is stored in the database, and never shown or sent.', 'omobile' );

			return Finding::good( 'secret', __( 'The signing secret is strong', 'omobile' ), $place );
		}

		return Finding::critical(
			'secret',
			__( 'The signing secret is weak', 'omobile' ),
			__( 'It is shorter than 32 characters or easy to guess. Whoever guesses it can forge tokens.', 'omobile' ),
			$this->secret->is_constant()
				? __( 'Remove OMOBILE_JWT_SECRET from wp-config.php, or set it to the output of: openssl rand -hex 32', 'omobile' )
				: __( 'Replace it on OMobile’s Auth tab.', 'omobile' )
		);
	}

	/** Length alone would pass a repeated character, or an example that was copied from a manual. */
	private static function is_strong( string $secret ): bool {
		return strlen( $secret ) >= self::FEWEST_BYTES
			&& count( count_chars( $secret, 1 ) ) >= 10
			&& ! preg_match( '/secret|password|change.?me|unique phrase/i', $secret );
	}
}
