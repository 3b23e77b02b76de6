<?php

declare( strict_types=1 );

namespace OMobile\AppText;

/**
 * Makes what an app sent fit to store. It is cut, never refused: a crash is not sent twice.
 *
 * @internal
 */
final class Text {
	/** Names under which a secret is sent. */
	public const SECRET_NAMES = 'password|passwd|secret|token|api[_-]?key|authorization|cookie';

	/** Valid UTF-8 stays valid. WordPress does not promise mb_strcut(). */
	public static function cut( string $text, int $bytes ): string {
		while ( $bytes > 0 && 0x80 === ( ord( $text[ $bytes ] ?? ' ' ) & 0xC0 ) ) {
			--$bytes;
		}

		return substr( $text, 0, $bytes );
	}

	/** Anything but text or a number is empty. */
	public static function of( mixed $value, int $bytes ): string {
		return is_string( $value ) || is_int( $value ) || is_float( $value ) ? self::cut( trim( str_replace( "\0", '', (string) $value ) ), $bytes ) : '';
	}

	/** Errors quote the requests that failed, with their credentials. */
	public static function redacted( string $text ): string {
		return (string) preg_replace(
			array(
				'/(?<![\w-])eyJ[\w-]{8,}+\.[\w-]++\.[\w-]*+|\bomk_[\da-f]{40}\b|\bBearer \K[\w.~+\/=-]{16,}+/',
				'/(?:' . self::SECRET_NAMES . ')(?:=\K[^\s&"\')]++|": ?"\K[^"\n]++)/i',
			),
			'[redacted]',
			$text
		);
	}
}
