<?php

declare( strict_types=1 );

namespace OForum\Embeds;

use OForum\Access\RoomStore;
use OForum\PageCache\Purger;
use OForum\PageCache\StalePages;
use OForum\Pages\Screen;
use OForum\Runtime\Uncacheable;
use OForum\Storage\Thread;

/**
 * Remembers which posts and pages embed what, so that they are purged with it. An embed may stand in a widget or a
 * template, so it is noted when a guest is shown it, and not when a post is saved.
 *
 * @internal
 */
final class HostPages {
	private const META = '_of_embeds';

	/** Stands for the index. Threads and rooms go by their ids. */
	private const INDEX = 0;

	public function __construct( private RoomStore $rooms ) {}

	public function note( Screen $screen ): void {
		if ( ! StalePages::is_watched() ) {
			return;
		}
		// A purge names only a post's own address. What is closed may open, and nothing says what it was.
		if ( ! is_singular() || get_query_var( 'page' ) > 1 || 'restricted-page' === $screen->template ) {
			Uncacheable::mark();

			return;
		}

		$host_id = get_queried_object_id();
		$shown   = (string) ( $screen->args['thread']['id'] ?? $screen->args['room']['id'] ?? $screen->args['room_id'] ?? self::INDEX );
		if ( ! in_array( $shown, (array) get_post_meta( $host_id, self::META, false ), true ) ) {
			add_post_meta( $host_id, self::META, $shown );
		}
	}

	/**
	 * @param list<string> $urls
	 * @return list<string>
	 */
	public function add_urls( array $urls, Thread $thread ): array {
		$parent_id = $this->rooms->all()[ $thread->room_id ]->parent_id ?? self::INDEX;
		$query     = array(
			'post_type'   => get_post_types( array( 'public' => true ) ),
			'fields'      => 'ids',
			// phpcs:ignore WordPress.WP.PostsPerPage -- With that many, all is purged.
			'numberposts' => Purger::MAX_URLS,
			// Polylang would leave out the other languages.
			'lang'        => '',
			// phpcs:disable WordPress.DB.SlowDBQuery -- Few rows have this key.
			'meta_key'    => self::META,
			'meta_value'  => array_map( 'strval', array( self::INDEX, $parent_id, $thread->room_id, $thread->id ) ),
			// phpcs:enable
		);

		return array( ...$urls, ...array_filter( array_map( 'get_permalink', get_posts( $query ) ) ) );
	}
}
