<?php

declare( strict_types=1 );

namespace OForum\Api;

use OForum\Runtime\Failure;
use OForum\Runtime\Rest\Input;
use WP_Error;

/**
 * Lets the global classes check their arguments as the matching route does, and fail as WordPress does.
 *
 * @internal
 */
final class Call {
	/** @param array<string, mixed> $args */
	public static function input( string $route, array $args ): mixed {
		return Input::for_route( $route, $args );
	}

	/**
	 * @template Result
	 * @param callable(): Result $work
	 * @return Result|WP_Error
	 */
	public static function attempt( callable $work ): mixed {
		try {
			return $work();
		} catch ( Failure $failure ) {
			return $failure->to_wp_error();
		}
	}

	/** @return true|WP_Error */
	public static function succeed( callable $work ): bool|WP_Error {
		$result = self::attempt( $work );

		return $result instanceof WP_Error ? $result : true;
	}
}
