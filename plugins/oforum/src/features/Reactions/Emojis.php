<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Runtime\Settings;

/**
 * The emoji on offer. They are stored without variation selectors, and shown as the owner spelled them.
 *
 * @internal
 */
final class Emojis {
	private const MAX_LENGTH = 32;

	public function __construct( private Settings $settings ) {}

	/** @return array<string, string> Each emoji on offer, by its stored form. */
	public function allowed(): array {
		$listed  = preg_split( '/[\s,，、;]+/u', $this->settings->get( 'of_reaction_emojis' ), -1, PREG_SPLIT_NO_EMPTY );
		$allowed = array();

		foreach ( (array) apply_filters( 'of_allowed_emojis', $listed ) as $emoji ) {
			if ( is_string( $emoji ) && '' !== self::bare( $emoji ) && mb_strlen( $emoji ) <= self::MAX_LENGTH ) {
				$allowed[ self::bare( $emoji ) ] ??= $emoji;
			}
		}

		return $allowed;
	}

	public static function bare( string $emoji ): string {
		return str_replace( array( "\u{FE0E}", "\u{FE0F}" ), '', $emoji );
	}

	/**
	 * @param array<string, bool> $abilities
	 * @return array<string, bool>
	 */
	public function allow_reacting( array $abilities ): array {
		$abilities['react'] = (bool) $this->allowed();

		return $abilities;
	}
}
