<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\Runtime\Manifest;

/**
 * The fields of a push, as the contract declares them.
 *
 * @internal
 */
final class ContentFields {
	/**
	 * @param array<string, mixed> $input
	 * @return array<string, mixed> Without its audience, time and keys.
	 */
	public static function of_push( array $input ): array {
		return array_intersect_key( $input, self::schemas() );
	}

	/**
	 * @param array<string, mixed> $push
	 * @return array<string, mixed> Those that a variant takes over unless it has its own.
	 */
	public static function inherited_from( array $push ): array {
		return array_intersect_key( $push, self::schemas()['variants']['items']['properties'] );
	}

	/** @return list<string> The names of those that hold a JSON object. */
	public static function objects(): array {
		return array_keys( wp_list_filter( self::schemas(), array( 'type' => 'object' ) ) );
	}

	/** @return array<string, array<string, mixed>> The route that measures a push takes its content and nothing else. */
	private static function schemas(): array {
		return Manifest::load( 'routes' )['measurePush']['input']['properties'];
	}
}
