<?php

declare( strict_types=1 );

use OForum\Access\Viewer;
use OForum\Api\Call;
use OForum\Runtime\Services;
use OForum\Search\Search;

final class OF_Search {
	/**
	 * Posts that the current user may see.
	 *
	 * @param array<string, mixed> $args The fields of `GET /search`.
	 * @return array{results: list<array<string, mixed>>, total: int, max_pages: int}|WP_Error
	 */
	public static function search( string $words, array $args = array() ): array|WP_Error {
		$fields = array( 'q' => $words ) + $args;

		return Call::attempt( static fn(): array => Services::get( Search::class )->run( Call::input( 'search', $fields ), Viewer::current() ) );
	}
}
