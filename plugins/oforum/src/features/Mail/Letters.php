<?php

declare( strict_types=1 );

namespace OForum\Mail;

use OForum\Content\ImageTag;
use OForum\Content\Spoilers;
use OForum\Content\Text;
use OForum\Members\Username;
use OForum\Pages\Template;
use OForum\Permalinks\Urls;
use OForum\Storage\Posts;
use WP_Post;
use WP_User;

/**
 * Writes a notification, or a digest of them, with templates/mail.php and mail-text.php.
 *
 * @internal
 */
final class Letters {
	private const EXCERPT_LENGTH = 240;

	public function __construct( private Template $template, private MailingLists $lists, private Urls $urls ) {}

	/**
	 * @param non-empty-list<array<string, mixed>> $rows
	 * @param int                                  $total A digest shows the first ones only.
	 */
	public function write( WP_User $user, Claim $claim, array $rows, int $total ): Letter {
		$site  = Text::line( Text::decode( (string) get_option( 'blogname' ) ) );
		$list  = $claim->is_digest() ? $claim->frequency : $rows[0]['mail_list'];
		$posts = Posts::many( array_map( 'intval', array_column( $rows, 'post_id' ) ), false );
		$items = array_map( static fn( array $row ): array => self::item( $row, $posts[ $row['post_id'] ] ?? null, $claim->is_digest() ), $rows );
		$title = match ( $claim->frequency ) {
			/* translators: %s: a number. */
			'daily' => sprintf( _n( 'Your daily digest: %s update', 'Your daily digest: %s updates', $total, 'oforum' ), number_format_i18n( $total ) ),
			/* translators: %s: a number. */
			'weekly' => sprintf( _n( 'Your weekly digest: %s update', 'Your weekly digest: %s updates', $total, 'oforum' ), number_format_i18n( $total ) ),
			/* translators: %s: a number. */
			'gathered' => sprintf( _n( '%s more update from the forum', '%s more updates from the forum', $total, 'oforum' ), number_format_i18n( $total ) ),
			default => $items[0]['headline'],
		};

		$args = array(
			'site'              => $site,
			'title'             => $title,
			'is_digest'         => $claim->is_digest(),
			'items'             => $items,
			'more'              => $total - count( $items ),
			'notifications_url' => $this->urls->profile_tab( Username::of( $user ), 'notifications' ),
			'settings_url'      => $this->urls->profile_tab( Username::of( $user ), 'subscriptions' ),
			'unsubscribe_url'   => '' === $list ? null : $this->lists->url( $user->ID, $list ),
			'unsubscribe_label' => MailingLists::describe( $list ),
		);

		$subject = '' === $site ? $title : "[{$site}] {$title}";

		return new Letter( $subject, $this->render( 'mail', $args ), $this->render( 'mail-text', $args ), $args['unsubscribe_url'] );
	}

	/**
	 * The post is read now, so the mail has its latest edit.
	 *
	 * @param array<string, mixed> $row
	 * @return array{headline: string, url: string, html: string, text: string}
	 */
	private static function item( array $row, ?WP_Post $post, bool $brief ): array {
		$lines       = explode( "\n", $row['message'], 2 );
		$quotes_post = $post && in_array( $post->post_type, array( 'of_thread', 'of_reply' ), true ) && 'moderation_notice' !== $row['type'];
		$html        = $quotes_post ? ImageTag::as_links( Spoilers::leave_out( $post->post_content ) ) : '';
		$text        = $lines[1] ?? ( $brief ? Text::shorten( Text::of_html( $html ), self::EXCERPT_LENGTH ) : null );

		return array(
			'headline' => Text::line( $lines[0] ),
			'url'      => $row['url'],
			'html'     => null === $text ? self::with_borders( self::with_whole_links( $html, $row['url'] ) ) : nl2br( Text::encode( $text ) ),
			'text'     => $text ?? Text::plain( self::with_whole_links( $html, $row['url'] ) ),
		);
	}

	/** Attributes work in the mail programs that drop styles. */
	private static function with_borders( string $html ): string {
		return str_replace( '<table>', '<table border="1" cellpadding="6" cellspacing="0">', $html );
	}

	/** A mail has no address that `/help` could be relative to. */
	private static function with_whole_links( string $html, string $base ): string {
		$base       = '' === $base ? home_url( '/' ) : $base;
		$make_whole = static fn( array $found ): string => '<a href="' . esc_url( \WP_Http::make_absolute_url( Text::decode( $found[1] ), $base ) ) . '"';

		return (string) preg_replace_callback( '~<a href="([/#][^"]*)"~', $make_whole, $html );
	}

	/** @param array<string, mixed> $args */
	private function render( string $name, array $args ): string {
		ob_start();
		$this->template->show( $name, $args );

		return (string) ob_get_clean();
	}
}
