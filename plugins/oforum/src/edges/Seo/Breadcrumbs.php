<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Storage\Room;

/**
 * @internal
 * @phpstan-type Crumb array{name: string, url: string}
 */
final class Breadcrumbs {
	public function __construct( private ForumPage $forum, private RoomStore $rooms, private ThreadStore $threads, private Urls $urls ) {}

	/**
	 * @param Crumb|null $last
	 * @return list<Crumb>
	 */
	public function trail( ?Room $room = null, ?array $last = null ): array {
		$crumbs = array(
			array(
				'name' => __( 'Home', 'oforum' ),
				'url'  => home_url( '/' ),
			),
			array(
				'name' => $this->forum->title(),
				'url'  => $this->urls->forum(),
			),
		);
		foreach ( array_filter( array( $this->rooms->all()[ $room->parent_id ?? 0 ] ?? null, $room ) ) as $step ) {
			$crumbs[] = array(
				'name' => $step->name,
				'url'  => $this->urls->room( $step->slug ),
			);
		}

		return $last ? array( ...$crumbs, $last ) : $crumbs;
	}

	/** @return list<Crumb> As far as the viewer may see. */
	public function by_ids( int $room_id, int $thread_id, Viewer $viewer ): array {
		$thread = $this->threads->find( $thread_id );
		$post   = $thread && $viewer->sees_thread( $thread ) ? get_post( $thread->id ) : null;

		return $this->trail(
			$viewer->rooms[ $room_id ] ?? null,
			$post ? array(
				'name' => \OForum\Content\Text::decode( $post->post_title ),
				'url'  => $this->urls->thread( $post->post_name ),
			) : null
		);
	}
}
