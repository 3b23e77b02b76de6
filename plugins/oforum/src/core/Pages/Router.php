<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Access\Viewer;
use OForum\Permalinks\ForumPage;
use OForum\Runtime\Failure;
use OForum\Runtime\Uncacheable;

/**
 * Answers a request for a forum address with its screen.
 *
 * @internal
 */
final class Router {
	public function __construct(
		private PageList $pages,
		private CurrentScreen $current,
		private ClosedScreen $closed,
		private Account $account,
		private Assets $assets,
		private ForumPage $forum
	) {}

	public function take_over(): void {
		global $wp_query;

		$viewer = Viewer::current();
		try {
			$screen                  = $this->pages->screen_for( $viewer ) ?? $this->missing();
			$screen->args['account'] = $this->account->of( $viewer );
		} catch ( Failure $failure ) {
			wp_die( esc_html( $failure->getMessage() ), '', 503 );
		}
		$this->current->screen = $screen;
		$wp_query->is_404      = false;

		$this->send_headers( $screen, $viewer );
		if ( Address::is_below_forum_page() ) {
			remove_action( 'template_redirect', 'redirect_canonical' );
		}
		if ( $screen->send ) {
			add_filter( 'template_include', array( $this->current, 'send_without_theme' ), 99, 0 );
			return;
		}

		/** @internal */
		do_action( 'of_showing_screen', $screen, $viewer );
		add_action( 'wp_enqueue_scripts', array( $this->assets, 'enqueue' ), 20, 0 );
		add_filter( 'body_class', array( CurrentScreen::class, 'add_body_class' ) );
		add_filter( 'template_include', array( $this->current, 'layout' ), 99, 0 );
	}

	private function send_headers( Screen $screen, Viewer $viewer ): void {
		status_header( $screen->status );
		if ( $screen->is_secret ) {
			header( 'Referrer-Policy: strict-origin' );
		}
		if ( $viewer->id || $this->forum->has_password() || $screen->is_secret || 200 !== $screen->status ) {
			nocache_headers();
			Uncacheable::mark();
		}
	}

	private function missing(): Screen {
		$screen         = $this->closed->make();
		$screen->status = Address::is_below_forum_page() ? 404 : 200;

		return $screen;
	}
}
