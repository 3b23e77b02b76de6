<?php

declare( strict_types=1 );

namespace OForum\SignIn;

use OForum\Pages\CurrentScreen;
use OForum\Pages\Template;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;

/**
 * The links by which a guest signs in or registers.
 *
 * @internal
 */
final class Entrance {
	public function __construct( private Urls $urls, private ForumPage $forum, private CurrentScreen $current, private Template $template ) {}

	/** Takes the site's own sign-in address, which stays if a plugin has moved it. */
	public function login_url( string $site_url ): string {
		return self::is_core_page( $site_url ) && $this->forum->shown() ? $this->form_url( $this->here() ) : $site_url;
	}

	public function form_url( string $return_to ): string {
		return add_query_arg( 'redirect_to', rawurlencode( $return_to ), $this->urls->view( 'sign-in' ) );
	}

	public function print_links(): void {
		$site_url = wp_login_url( $this->urls->forum() );
		$is_open  = $this->takes_registrations();
		$args     = array(
			'login_url'    => $this->login_url( $site_url ),
			'register_url' => $is_open ? FormAddress::of_step( $this->form_url( $this->here() ), 'register' ) : null,
			// A plugin with a sign-in page of its own may take registrations there, whatever WordPress's switch says.
			'is_closed'    => ! $is_open && self::is_core_page( $site_url ),
		);

		$this->template->show( 'parts/guest', $args );
	}

	public function takes_registrations(): bool {
		if ( get_option( 'users_can_register' ) ) {
			return true;
		}

		/** @internal A shop has a switch of its own, which counts while its page is the way in. */
		return apply_filters( 'of_takes_registrations', false ) && ! self::is_core_page( wp_login_url( $this->urls->forum() ) );
	}

	/** Compared with the stored address, since plugins that hide wp-login.php filter site_url() too. */
	public static function is_core_page( string $url ): bool {
		return set_url_scheme( (string) strtok( $url, '?' ), 'http' ) === set_url_scheme( get_option( 'siteurl' ) . '/wp-login.php', 'http' );
	}

	private function here(): string {
		return $this->current->screen->url ?? $this->urls->forum();
	}
}
