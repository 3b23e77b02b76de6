<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

/**
 * Values as bbPress stores them.
 *
 * @internal
 */
final class Stored {
	/** @return list<int> From a serialised array or a list with commas. */
	public static function ids( string $value ): array {
		$items = is_serialized( $value ) ? self::unpack( $value ) : explode( ',', $value );

		$numbers = array_map( 'intval', array_filter( $items, 'is_numeric' ) );

		return array_values( array_unique( array_filter( $numbers, static fn( int $id ): bool => $id > 0 ) ) );
	}

	/** @return 'ban'|'moderator'|null What a user's roles make them here. */
	public static function role( string $capabilities ): ?string {
		$roles = is_serialized( $capabilities ) ? array_filter( self::unpack( $capabilities ) ) : array();

		return match ( true ) {
			isset( $roles['bbp_blocked'] ) => 'ban',
			isset( $roles['bbp_keymaster'] ) || isset( $roles['bbp_moderator'] ) => 'moderator',
			default => null,
		};
	}

	/** @return array<mixed> */
	private static function unpack( string $value ): array {
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions, WordPress.PHP.NoSilencedErrors -- No object is made, and a damaged value counts as empty.
		$items = @unserialize( $value, array( 'allowed_classes' => false ) );

		return is_array( $items ) ? $items : array();
	}
}
