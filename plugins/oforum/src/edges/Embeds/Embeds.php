<?php

declare( strict_types=1 );

namespace OForum\Embeds;

use OForum\Access\Viewer;
use OForum\Content\Verbatim;
use OForum\Lookup\ThreadStore;
use OForum\Pages\Account;
use OForum\Pages\Assets;
use OForum\Pages\ClosedScreen;
use OForum\Pages\CurrentScreen;
use OForum\Pages\ListScreens;
use OForum\Pages\Screen;
use OForum\Pages\Template;
use OForum\Pages\ThreadScreen;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Rooms\Rooms;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;

/**
 * The index, a room, a thread or the latest threads inside another page. Its links lead into the forum itself.
 *
 * @internal
 */
final class Embeds {
	public function __construct(
		private CurrentScreen $current,
		private ListScreens $lists,
		private ThreadScreen $thread_screen,
		private ThreadStore $threads,
		private ClosedScreen $closed,
		private Account $account,
		private Template $template,
		private Assets $assets,
		private Urls $urls,
		private ForumPage $forum,
		private HostPages $hosts,
		private LatestThreads $latest
	) {}

	/** @param array<mixed> $attributes */
	public function render( string $kind, array $attributes ): string {
		// On the forum's own pages it would show twice.
		if ( $this->current->screen ) {
			return '';
		}
		// Other plugins store and share what a save or a feed renders, so it must hold nothing personal.
		if ( ! did_action( 'template_redirect' ) || is_feed() ) {
			return sprintf( '<p><a href="%s">%s</a></p>', esc_url( $this->urls->forum() ), esc_html__( 'Open the forum', 'oforum' ) );
		}
		try {
			$html = 'latest-threads' === $kind
				? $this->latest_threads( $attributes, Viewer::current() )
				: $this->forum_screen( $kind, $attributes, Viewer::current() );
		} catch ( Failure $failure ) {
			return '<p>' . esc_html( $failure->getMessage() ) . '</p>';
		}

		return '' === $html ? '' : Verbatim::protect( $html );
	}

	/** @param array<mixed> $attributes */
	private function forum_screen( string $kind, array $attributes, Viewer $viewer ): string {
		$screen = $this->find( $kind, (int) ( $attributes['id'] ?? 0 ), (string) ( $attributes['slug'] ?? '' ), $viewer ) ?? $this->closed->make();

		$screen->args['account'] = $this->account->of( $viewer );
		$this->assets->enqueue();
		$this->tell_caches( $screen, $viewer );

		return $this->template->screen( $screen, true );
	}

	/** @param array<mixed> $attributes */
	private function latest_threads( array $attributes, Viewer $viewer ): string {
		$count  = (int) ( $attributes['count'] ?? EmbedTypes::LATEST_BY_DEFAULT );
		$screen = $this->latest->screen( (int) ( $attributes['id'] ?? 0 ), $count, $viewer );
		$this->tell_caches( $screen ?? $this->closed->make(), $viewer );

		return $screen ? $this->latest->render( $screen ) : '';
	}

	private function tell_caches( Screen $screen, Viewer $viewer ): void {
		if ( $viewer->id || $this->forum->has_password() ) {
			Uncacheable::mark();
		} else {
			$this->hosts->note( $screen );
		}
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
