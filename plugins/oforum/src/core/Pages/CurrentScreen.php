<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Permalinks\ForumPage;

/**
 * The screen that this request shows.
 *
 * @internal
 */
final class CurrentScreen {
	/** Null unless the request is for a forum page. */
	public ?Screen $screen = null;

	public function __construct( private Template $template, private ForumPage $forum ) {}

	/** The file that WordPress loads in place of the theme's template. */
	public function layout(): string {
		return $this->template->path( wp_is_block_theme() ? 'layout-blocks' : 'layout' );
	}

	/** Returns no template, so that WordPress adds nothing. */
	public function send_without_theme(): string {
		if ( $this->screen?->send ) {
			( $this->screen->send )( $this->screen );
		}

		return '';
	}

	/**
	 * @param array<string> $classes
	 * @return list<string>
	 */
	public static function add_body_class( array $classes ): array {
		return array( ...array_values( $classes ), 'oforum' );
	}

	public function render(): string {
		if ( 'forum-index' === $this->screen?->template && 1 === $this->screen->page ) {
			$this->screen->args['intro'] = $this->intro();
		}

		return $this->screen ? $this->template->screen( $this->screen ) : '';
	}

	/** Whatever the owner wrote on the forum page. */
	private function intro(): string {
		$page = $this->forum->shown();
		if ( ! $page || '' === trim( $page->post_content ) || post_password_required( $page ) ) {
			return '';
		}

		return (string) apply_filters( 'the_content', $page->post_content );
	}
}
