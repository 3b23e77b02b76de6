<?php

declare( strict_types=1 );

namespace OForum\Links;

use OForum\Content\Text;

/**
 * Finds the links of a post whose words are their own address. One that the writer has named stays as it is.
 *
 * @internal
 */
final class BareLinks {
	private const MAX_ADDRESS_BYTES = 2000;

	/** A card would crowd a list, a table or a quotation. */
	private const CROWDED = '<(?<end>/?)(?:blockquote|li|table|pre|summary)\b';

	private const LINK = '(?<line_start>(?<=<p>|<br>)\s*)?<a href="(?<url>https?://[^"]+)" rel="nofollow ugc">(?<label>[^<]+)</a>'
		. '(?<line_end>\s*(?:<br>|(?=</p>)))?';

	/** @return array<string, bool> Each address, and whether it stands alone on a line. */
	public static function in( string $html ): array {
		$found = array();
		self::replace(
			$html,
			static function ( string $url, bool $is_alone ) use ( &$found ): ?string {
				$found[ $url ] = $is_alone || ( $found[ $url ] ?? false );

				return null;
			}
		);

		return $found;
	}

	/** @param callable(string, bool): ?string $replacement Takes an address and whether it is alone. Null keeps the link. */
	public static function replace( string $html, callable $replacement ): string {
		if ( ! str_contains( $html, '<a href="http' ) ) {
			return $html;
		}
		$depth   = 0;
		$replace = static function ( array $found ) use ( &$depth, $replacement ): string {
			if ( null === $found['url'] ) {
				$depth += $found['end'] ? -1 : 1;

				return $found[0];
			}
			$url      = Text::decode( $found['url'] );
			$is_alone = ! $depth && isset( $found['line_start'], $found['line_end'] );
			$html     = self::is_bare( $url, Text::decode( $found['label'] ) ) ? $replacement( $url, $is_alone ) : null;

			// A card is a block, and ends its line itself.
			return null === $html ? $found[0] : ( $is_alone ? $html : $found['line_start'] . $html . $found['line_end'] );
		};

		return preg_replace_callback( '~' . self::CROWDED . '|' . self::LINK . '~', $replace, $html, flags: PREG_UNMATCHED_AS_NULL ) ?? $html;
	}

	public static function hash( string $url ): string {
		return hash( 'sha256', $url );
	}

	/** A browser copies an address with escapes that its label lacks, and a writer leaves out the scheme. */
	private static function is_bare( string $url, string $label ): bool {
		$plain = static fn( string $address ): string => rtrim( rawurldecode( (string) preg_replace( '~^https?://~i', '', trim( $address ) ) ), '/' );

		return strlen( $url ) <= self::MAX_ADDRESS_BYTES && $plain( $url ) === $plain( $label );
	}
}
