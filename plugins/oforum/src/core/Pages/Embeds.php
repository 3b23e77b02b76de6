<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Content\Verbatim;
use OForum\Lookup\ThreadStore;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Runtime\Services;

/**
 * The index, a room or a thread inside another page. Its links lead into the forum itself.
 *
 * @internal
 */
final class Embeds {
	public function __construct( private Router $router, private ListScreens $lists, private ThreadScreen $thread_screen, private ThreadStore $threads, private Template $template, private Assets $assets, private Urls $urls, private ClosedScreen $closed, private ForumPage $forum ) {}

	/** @param array<mixed> $attributes */
	public function render( string $kind, array $attributes ): string {
		// On the forum's own pages it would show twice. Other plugins store and share what a save renders.
		if ( $this->router->screen() || ! did_action( 'template_redirect' ) || is_feed() ) {
			return $this->router->screen() ? '' : '<p><a href="' . esc_url( $this->urls->forum() ) . '">' . esc_html__( 'Open the forum', 'oforum' ) . '</a></p>';
		}
		try {
			$viewer = Viewer::current();
			$screen = $this->find( $kind, (int) ( $attributes['id'] ?? 0 ), (string) ( $attributes['slug'] ?? '' ), $viewer ) ?? $this->closed->make();

			$screen->args['account'] = $viewer->id && $viewer->may_read ? Services::get( Account::class )->of( $viewer ) : null;
		} catch ( Failure $failure ) {
			return '<p>' . esc_html( $failure->getMessage() ) . '</p>';
		}
		$this->assets->enqueue();
		if ( $this->forum->has_password() ) {
			// The signal that page cache plugins agree on.
			defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		}

		return Verbatim::protect( $this->template->screen( $screen, true ) );
	}

	private function find( string $kind, int $id, string $slug, Viewer $viewer ): ?Screen {
		if ( 'thread' === $kind ) {
			$thread = $this->threads->find( $id, $viewer );

			return $thread && $viewer->sees_thread( $thread ) ? $this->thread_screen->make( $thread, $viewer, 1 ) : null;
		}
		if ( 'room' === $kind ) {
			$room = $viewer->rooms[ $id ] ?? Rooms::with_slug( $viewer->rooms, $slug );

			return $room ? $this->lists->room( $room, $viewer, 1 ) : null;
		}

		return $viewer->may_read ? $this->lists->index( $viewer, 1 ) : null;
	}
}
