<?php

declare( strict_types=1 );

namespace OMobile\Audit;

/**
 * How a feature says that something was changed. The audit log and the config cache listen.
 * Never pass a password, token or key.
 *
 * @internal
 */
final class Change {
	/**
	 * Something was created, updated or deleted. Returns false, and tells nobody, if it is as it was.
	 *
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public static function made( string $type, int|string $id, ?array $before, ?array $after ): bool {
		if ( self::same( $before, $after ) ) {
			return false;
		}
		$verb = null === $after ? 'deleted' : 'updated';
		self::did( $type, null === $before ? 'created' : $verb, $id, $before, $after );

		return true;
	}

	/**
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public static function did( string $type, string $verb, int|string $id = '', ?array $before = null, ?array $after = null ): void {
		/**
		 * Fires after something was changed.
		 *
		 * @internal
		 * @param string                    $type   Such as `flag`.
		 * @param string                    $verb   Such as `updated`.
		 * @param string                    $id     The object's id or key.
		 * @param array<string, mixed>|null $before
		 * @param array<string, mixed>|null $after
		 */
		do_action( 'omobile_changed', $type, $verb, (string) $id, $before, $after );
	}

	/**
	 * Compared as JSON, since values may hold objects.
	 *
	 * @param array<string, mixed>|null $before
	 * @param array<string, mixed>|null $after
	 */
	public static function same( ?array $before, ?array $after ): bool {
		unset( $before['updated_at'], $after['updated_at'] );

		return wp_json_encode( $before ) === wp_json_encode( $after );
	}
}
