<?php

declare( strict_types=1 );

namespace OMobile\ContentHealth;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Lifecycle\Installer;
use OMobile\Runtime\LockStore;
use OMobile\Runtime\Time;
use WP_Post;

/**
 * Keeps the list of flagged posts true: post by post as they change, and in passes over them all.
 *
 * @internal
 */
final class ContentCheck {
	private const OPTION = 'omobile_content_check';
	private const BATCH  = 200;

	public function __construct( private ContentHealthStore $store, private Installer $installer, private LockStore $locks ) {}

	/** The job. */
	public function run( Deadline $deadline ): void {
		$progress = $this->progress();
		do {
			$ids  = $this->store->published_after( $progress['after'], PostIssues::post_types(), self::BATCH );
			$done = count( $ids ) < self::BATCH;
			$last = $done ? PHP_INT_MAX : max( 0, ...$ids );
			$this->store->replace( $progress['after'] + 1, $last, self::issues_of( $ids ) );

			$progress = array(
				'after'      => $done ? 0 : $last,
				'checked_at' => $done ? Time::sql() : $progress['checked_at'],
			);
			update_option( self::OPTION, $progress, false );
		} while ( ! $done && ! $deadline->passed() );
	}

	/** Returns false if the job is at it already. */
	public function run_now( Deadline $deadline ): bool {
		return $this->locks->run( 'omobile_check_content', 2 * MINUTE_IN_SECONDS, fn() => $this->run( $deadline ) );
	}

	/** @return array{after: int, checked_at: string|null} `after` is 0 between passes. */
	public function progress(): array {
		$stored = (array) get_option( self::OPTION );

		return array(
			'after'      => (int) ( $stored['after'] ?? 0 ),
			'checked_at' => $stored['checked_at'] ?? null,
		);
	}

	public function post_saved( mixed $post_id ): void {
		$post = (int) $post_id ? get_post( (int) $post_id ) : null;
		if ( $post && $this->covers( $post ) ) {
			$this->store->replace( $post->ID, $post->ID, array( $post->ID => PostIssues::of( $post ) ) );
		}
	}

	public static function is_thumbnail( mixed $meta_id, mixed $post_id, mixed $key ): bool {
		return '_thumbnail_id' === $key;
	}

	public function thumbnail_changed( mixed $meta_id, mixed $post_id ): void {
		$this->post_saved( $post_id );
	}

	public function post_deleted( mixed $post_id, mixed $post ): void {
		if ( $post instanceof WP_Post && $this->covers( $post ) ) {
			$this->store->replace( $post->ID, $post->ID, array() );
		}
	}

	private function covers( WP_Post $post ): bool {
		return in_array( $post->post_type, PostIssues::post_types(), true ) && $this->installer->is_ready();
	}

	/**
	 * @param list<int> $ids
	 * @return array<int, list<string>>
	 */
	private static function issues_of( array $ids ): array {
		_prime_post_caches( $ids, false, true );
		$image_ids = array_filter( array_map( static fn( int $id ): int => (int) get_post_thumbnail_id( $id ), $ids ) );
		_prime_post_caches( $image_ids, false, false );

		$issues = array();
		foreach ( array_filter( array_map( 'get_post', $ids ) ) as $post ) {
			$issues[ $post->ID ] = PostIssues::of( $post );
		}

		// A pass would otherwise hold every post of the site in memory.
		if ( ! wp_using_ext_object_cache() || ( function_exists( 'wp_cache_supports' ) && wp_cache_supports( 'flush_runtime' ) ) ) {
			wp_cache_flush_runtime();
		}

		return $issues;
	}
}
