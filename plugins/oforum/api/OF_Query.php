<?php

declare( strict_types=1 );

use OForum\Access\Viewer;
use OForum\Api\Call;
use OForum\Runtime\Services;
use OForum\Threads\ThreadViews;

final class OF_Query {
	/**
	 * Threads that the current user may see.
	 *
	 * @param array<string, mixed> $args The fields of `GET /threads`.
	 * @return array{threads: list<array<string, mixed>>, total: int, max_pages: int}|WP_Error
	 */
	public static function get_threads( array $args = array() ): array|WP_Error {
		return Call::attempt( static fn(): array => Services::get( ThreadViews::class )->page( Call::input( 'listThreads', $args ), Viewer::current() ) );
	}
}
