<?php

declare( strict_types=1 );

namespace OMobile\Devices;

use OMobile\Runtime\Failure;

/**
 * A locale in the spelling of BCP 47.
 *
 * @internal
 */
final class LocaleTag {
	/** Takes en_US, EN-us, en_US.UTF-8, zh_CN_#Hans and the like. */
	public static function of_field( string $field, string $text ): string {
		$tag = strtolower( trim( strtr( (string) preg_replace( '/[.@#].*/s', '', $text ), '_', '-' ), '-' ) );
		if ( '' !== $text && ! preg_match( '/^[a-z]{1,8}(-[a-z\d]{1,8})*$/D', $tag ) ) {
			/* translators: %s: a field's name. */
			throw Failure::invalid( $field, sprintf( __( '%s must be a language tag such as en or pt-BR.', 'omobile' ), $field ) );
		}

		// Regions are in capitals, and scripts start with one.
		$capitals = '/(?<=-)(?:[a-z]{2}|[a-z](?=[a-z]{3}\b))(?:\b|(?<=-.))/';

		return (string) preg_replace_callback( $capitals, static fn( array $found ): string => strtoupper( $found[0] ), $tag );
	}
}
