<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Access\Viewer;
use OForum\Content\Spoilers;
use OForum\Pages\Query;
use OForum\Pages\Screen;
use OForum\Pages\Template;
use OForum\Permalinks\Urls;
use OForum\Rooms\Rooms;
use OForum\Threads\ThreadViews;

/**
 * A room's newest threads as RSS.
 *
 * @internal
 */
final class Feed {
	private const THREADS = 25;

	public function __construct( private ThreadViews $threads, private Urls $urls, private Template $template ) {}

	public function make( Viewer $viewer ): ?Screen {
		$room = Rooms::with_slug( $viewer->rooms, Query::path_part( 'of_room' ) );
		if ( ! $room ) {
			return null;
		}
		$newest = array(
			'room_id'  => $room->id,
			'orderby'  => 'date',
			'page'     => 1,
			'per_page' => self::THREADS,
		);
		$args   = array(
			'name'        => $room->name,
			'description' => $room->description,
			'url'         => $this->urls->room( $room->slug ),
			'feed_url'    => $this->urls->feed( $room->slug ),
			'threads'     => array_map( array( self::class, 'without_spoilers' ), $this->threads->page( $newest, $viewer )['threads'] ),
		);

		$screen       = new Screen( 'feed', array(), $args );
		$screen->send = fn( Screen $feed ) => $this->send( $feed );

		return $screen;
	}

	/**
	 * Many feed readers drop the tags of a spoiler, and show its words.
	 *
	 * @param array<string, mixed> $thread
	 * @return array<string, mixed>
	 */
	private static function without_spoilers( array $thread ): array {
		return array( 'content' => Spoilers::leave_out( $thread['content'] ) ) + $thread;
	}

	private function send( Screen $feed ): void {
		if ( ! headers_sent() ) {
			header( 'Content-Type: application/rss+xml; charset=UTF-8' );
		}
		echo '<?xml version="1.0" encoding="UTF-8"?>' . "\n";
		$this->template->show( $feed->template, $feed->args );
	}
}
