<?php

declare( strict_types=1 );

namespace OForum\Pages;

use OForum\Languages\Languages;
use OForum\Permalinks\ForumPage;
use OForum\Permalinks\Urls;
use OForum\Runtime\Assets\Bundle;
use OForum\Runtime\Manifest;
use OForum\Runtime\Settings;

/**
 * The stylesheet and the small loader of forum pages. The loader fetches React when it is needed.
 *
 * @internal
 */
final class Assets {
	public function __construct( private Urls $urls, private Settings $settings, private ForumPage $forum, private Languages $languages ) {}

	public function enqueue(): void {
		if ( wp_script_is( Loader::HANDLE ) ) {
			return;
		}

		// In the head, so that the loader can act on a button that was pressed before it arrived.
		wp_register_script( 'oforum-early', false, array(), Manifest::get( 'version' ), false );
		wp_add_inline_script( 'oforum-early', 'addEventListener("click",function(event){window.oforumLastClick=event.target});' );
		wp_enqueue_script( 'oforum-early' );

		$bundle = new Bundle( 'forum' );
		$bundle->enqueue_style();

		$data = array(
			'OF'         => $this->public_data(),
			'oforumBoot' => array(
				'restRoot'     => rest_url(),
				'richText'     => $this->settings->get( 'of_rich_text_enabled' ),
				'markdown'     => $this->settings->get( 'of_markdown_enabled' ),
				'accent'       => $this->settings->get( 'of_accent_color' ),
				'translations' => $bundle->translations(),
				'language'     => $this->forum->translations() ? $this->languages->current() : null,
			),
		);
		/** @internal What the scripts find on `window`, by name. */
		( new Loader( $bundle->script_url(), apply_filters( 'of_script_data', $data ) ) )->enqueue();

		AddOns::attempt( 'of_enqueue_scripts', static fn() => do_action( 'of_enqueue_scripts' ) );
	}

	/** For a page with a form or with members' details. */
	public static function add_member_styles(): void {
		wp_enqueue_style( 'oforum-members', plugins_url( 'assets/members.css', Manifest::main_file() ), array(), Manifest::get( 'version' ) );
	}

	public function login_url(): string {
		/** @internal The forum may have a form of its own. */
		return apply_filters( 'of_login_url', wp_login_url( $this->urls->forum() ) );
	}

	/** @return array<string, mixed> */
	private function public_data(): array {
		$user_id = get_current_user_id();

		return array(
			'ajaxUrl'   => admin_url( 'admin-ajax.php' ),
			'restUrl'   => rest_url( Manifest::get( 'rest_namespace' ) . '/' ),
			// A guest's page may be cached for longer than a nonce lasts.
			'nonce'     => $user_id ? wp_create_nonce( 'wp_rest' ) : '',
			'ajaxNonce' => $user_id ? wp_create_nonce( 'of_ajax' ) : '',
			'loggedIn'  => $user_id ? 1 : 0,
			'userId'    => $user_id,
			'loginUrl'  => $this->login_url(),
			'forumUrl'  => $this->urls->forum(),
			'perPage'   => $this->settings->get( 'of_replies_per_page' ),
		);
	}
}
