<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Access\Viewer;
use OForum\Pages\Router;
use OForum\Pages\Screen;
use OForum\Pages\Template;
use OForum\Permalinks\Urls;
use OForum\Storage\Room;
use OForum\Threads\ThreadViews;

/**
 * A room's newest threads as RSS.
 *
 * @internal
 */
final class Feed {
	private const THREADS = 25;

	public function __construct( private ThreadViews $threads, private Urls $urls, private Router $router, private Template $template ) {}

	public function make( Room $room, Viewer $viewer ): Screen {
		return new Screen(
			'feed',
			array(),
			array(
				'name'        => $room->name,
				'description' => $room->description,
				'url'         => $this->urls->room( $room->slug ),
				'feed_url'    => $this->urls->feed( $room->slug ),
				'threads'     => $this->threads->page(
					array(
						'room_id'  => $room->id,
						'orderby'  => 'date',
						'page'     => 1,
						'per_page' => self::THREADS,
					),
					$viewer
				)['threads'],
			)
		);
	}

	/** Returns no template, so that WordPress adds nothing. */
	public function send(): string {
		if ( ! headers_sent() ) {
			header( 'Content-Type: application/rss+xml; charset=UTF-8' );
		}
		echo '<?xml version="1.0" encoding="UTF-8"?>' . "\n";
		$this->template->show( 'feed', $this->router->screen()->args ?? array() );

		return '';
	}
}
