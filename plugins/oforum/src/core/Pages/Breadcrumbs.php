<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\RoomStore;
use OForum\Access\Viewer;
use OForum\Content\Text;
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

	/** @return list<Crumb> To the forum, or on to a room. */
	public function trail( ?Room $room = null ): array {
		/** @internal Each language has its own. */
		$home   = apply_filters( 'of_home_url', home_url( '/' ) );
		$crumbs = array(
			self::crumb( __( 'Home', 'oforum' ), $home ),
			self::crumb( $this->forum->title(), $this->urls->forum() ),
		);
		$parent = $this->rooms->all()[ $room->parent_id ?? 0 ] ?? null;
		foreach ( array_filter( array( $parent, $room ) ) as $step ) {
			$crumbs[] = self::crumb( $step->name, $this->urls->room( $step->slug ) );
		}

		return $crumbs;
	}

	/** @return list<Crumb> */
	public function to_page( string $name, string $url, ?Room $room = null ): array {
		return array( ...$this->trail( $room ), self::crumb( $name, $url ) );
	}

	/** @return list<Crumb> As far as the viewer may see. */
	public function by_ids( int $room_id, int $thread_id, Viewer $viewer ): array {
		$room   = $viewer->rooms[ $room_id ] ?? null;
		$thread = $this->threads->find( $thread_id );
		$post   = $thread && $viewer->sees_thread( $thread ) ? get_post( $thread->id ) : null;
		if ( ! $post ) {
			return $this->trail( $room );
		}

		return $this->to_page( Text::decode( $post->post_title ), $this->urls->thread( $post->post_name ), $room );
	}

	/** @return Crumb */
	private static function crumb( string $name, string $url ): array {
		return compact( 'name', 'url' );
	}
}
