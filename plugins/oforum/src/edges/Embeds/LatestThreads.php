<?php

declare( strict_types=1 );

namespace OForum\Embeds;

use OForum\Access\Viewer;
use OForum\Pages\Listing;
use OForum\Pages\Screen;
use OForum\Pages\Template;
use OForum\Runtime\Manifest;

/**
 * A short list for a sidebar or a front page. It is styled by the theme, and loads none of the forum's files.
 *
 * @internal
 */
final class LatestThreads {
	private const MOST = 20;

	private const HANDLE = 'oforum-latest';
	private const STYLE  = 'ul.of-latest{margin-inline:0;padding-inline-start:0;list-style:none}.of-latest li{margin:0 0 .8em;overflow-wrap:anywhere}'
		. '.of-latest small{display:block;font-size:.8em}';

	public function __construct( private Listing $listing, private Template $template ) {}

	/**
	 * Null if the forum or the room is closed to the viewer.
	 *
	 * @param int $room_id 0 for all rooms.
	 */
	public function screen( int $room_id, int $count, Viewer $viewer ): ?Screen {
		if ( ! $viewer->may_read || ( $room_id && ! $viewer->sees_room( $room_id ) ) ) {
			return null;
		}
		$query = array(
			'room_id'  => $room_id,
			'orderby'  => 'last_reply',
			'page'     => 1,
			'per_page' => min( self::MOST, max( 1, $count ) ),
		);
		$args  = array(
			'threads' => $this->listing->load( $query, array(), $viewer )['threads'],
			'room_id' => $room_id,
		);

		return new Screen( 'latest-threads', array(), $args );
	}

	public function render( Screen $screen ): string {
		if ( wp_register_style( self::HANDLE, false, array(), Manifest::get( 'version' ) ) ) {
			wp_add_inline_style( self::HANDLE, self::STYLE );
			wp_enqueue_style( self::HANDLE );
		}

		return $this->template->html( $screen->template, $screen->args );
	}
}
