<?php

declare( strict_types=1 );

namespace OForum\Spam;

use Akismet;
use OForum\Runtime\Manifest;
use OForum\Runtime\Settings;
use WP_User;

/**
 * Akismet's service, with the Akismet plugin's key.
 *
 * @internal
 */
final class AkismetService {
	private const URL = 'https://rest.akismet.com/1.1/';

	/** A member may be waiting for this. */
	private const TIMEOUT_SECONDS = 4;

	public function __construct( private Settings $settings ) {}

	public function is_on(): bool {
		return $this->settings->get( 'of_akismet_enabled' ) && self::is_available();
	}

	public static function is_available(): bool {
		return class_exists( Akismet::class ) && Akismet::get_api_key();
	}

	/**
	 * @param int $place_id A thread's room, or a reply's thread.
	 * @return array<string, string>
	 */
	public static function describe( string $post_type, int $place_id, WP_User $author, string $text ): array {
		return array(
			'permalink'            => (string) get_permalink( $place_id ),
			'comment_type'         => 'of_thread' === $post_type ? 'forum-post' : 'reply',
			'comment_author'       => $author->display_name,
			'comment_author_email' => $author->user_email,
			'comment_content'      => trim( $text ),
		);
	}

	/**
	 * Not Akismet::http_post(): after a failure it tries twice more, the last time over plain HTTP, and
	 * then keeps the whole site on HTTP for a day.
	 *
	 * @param array<string, string> $fields
	 */
	public static function ask( string $endpoint, array $fields ): string {
		$response = wp_remote_post(
			self::URL . $endpoint,
			array(
				'body'        => array( 'api_key' => (string) Akismet::get_api_key() ) + self::site() + $fields,
				'user-agent'  => sprintf( 'WordPress/%s | OForum/%s', get_bloginfo( 'version' ), Manifest::get( 'version' ) ),
				'timeout'     => self::TIMEOUT_SECONDS,
				'redirection' => 0,
			)
		);

		return wp_remote_retrieve_body( $response );
	}

	/** @return array<string, string> */
	private static function site(): array {
		return array(
			'blog'         => home_url(),
			'blog_lang'    => get_locale(),
			'blog_charset' => 'UTF-8',
		);
	}
}
