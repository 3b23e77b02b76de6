<?php

declare( strict_types=1 );

namespace OForum\Import\BbPress;

use OForum\Import\Address;
use OForum\Import\Batch;
use OForum\Import\Source;

/**
 * Reads bbPress 2, in this site's database.
 *
 * @internal
 */
final class Reader implements Source {
	public function __construct( private SourceStore $store, private Forums $forums, private Writings $writings, private Links $links ) {}

	public function found(): array {
		$counts = $this->store->count_posts();

		return array(
			'forums'  => $counts['forum'] ?? 0,
			'topics'  => $counts['topic'] ?? 0,
			'replies' => $counts['reply'] ?? 0,
		);
	}

	public function size(): int {
		return array_sum( $this->found() ) + $this->store->count_links();
	}

	public function passes(): array {
		return array(
			'forums'     => __( 'Forums', 'oforum' ),
			'sub_forums' => __( 'Forums', 'oforum' ),
			'topics'     => __( 'Topics', 'oforum' ),
			'replies'    => __( 'Replies', 'oforum' ),
			'tags'       => __( 'Tags', 'oforum' ),
			'users'      => __( 'Members', 'oforum' ),
			'links'      => __( 'Subscriptions and favourites', 'oforum' ),
		);
	}

	public function read( string $pass, int $after ): ?Batch {
		return match ( $pass ) {
			'forums', 'sub_forums' => $this->forums->read( 'forums' === $pass, $after ),
			'topics' => $this->writings->topics( $after ),
			'replies' => $this->writings->replies( $after ),
			'tags' => $this->links->tags( $after ),
			'users' => $this->links->of_users( $after ),
			default => $this->links->of_posts( $after ),
		};
	}

	public function address_settings(): array {
		return Addresses::settings();
	}

	public function address( string $path, array $query, array $settings ): ?Address {
		return Addresses::read( $path, $query, $settings );
	}
}
