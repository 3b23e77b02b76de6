<?php

declare( strict_types=1 );

namespace OForum\Seo;

use OForum\Content\ImageTag;
use OForum\Content\Text;
use OForum\Pages\Screen;

/**
 * A thread page as JSON-LD.
 *
 * @internal
 */
final class StructuredData {
	private const REPLIES    = 5;
	private const JSON_FLAGS = JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE;

	/** @var \WeakMap<Screen, bool>|null */
	private static ?\WeakMap $printed = null;

	/** Once for each page, though a theme may ask again. */
	public static function print( ?Screen $screen ): void {
		self::$printed ??= new \WeakMap();
		if ( 'thread-page' === $screen?->template && ! isset( self::$printed[ $screen ] ) ) {
			self::$printed[ $screen ] = true;

			$data = array( '@context' => 'https://schema.org' ) + self::of( $screen->args );
			echo '<script type="application/ld+json">' . wp_json_encode( $data, self::JSON_FLAGS ) . "</script>\n";
		}
	}

	/**
	 * @param array<string, mixed> $page
	 * @return array<string, mixed>
	 */
	private static function of( array $page ): array {
		$thread  = $page['thread'];
		$replies = array_slice( array_filter( $page['replies'], static fn( array $reply): bool => ! $reply['is_solution'] ), 0, self::REPLIES );

		if ( 'question' === $thread['type'] ) {
			return array(
				'@type'      => 'QAPage',
				'mainEntity' => self::post( 'Question', $thread ) + array(
					'name'        => $thread['title'],
					'answerCount' => $page['total'],
				) + array_filter(
					array(
						'acceptedAnswer'  => $page['solution'] ? self::post( 'Answer', $page['solution'] ) : null,
						'suggestedAnswer' => array_map( static fn( array $reply): array => self::post( 'Answer', $reply ), $replies ),
					)
				),
			);
		}

		return self::post( 'DiscussionForumPosting', $thread ) + array(
			'headline'             => $thread['title'],
			'commentCount'         => $page['total'],
			'interactionStatistic' => array(
				'@type'                => 'InteractionCounter',
				'interactionType'      => 'https://schema.org/CommentAction',
				'userInteractionCount' => $page['total'],
			),
		) + array_filter( array( 'comment' => array_map( static fn( array $reply): array => self::post( 'Comment', $reply ), $replies ) ) );
	}

	/**
	 * @param array<string, mixed> $post
	 * @return array<string, mixed>
	 */
	private static function post( string $type, array $post ): array {
		$text   = Text::of_html( $post['content'] );
		$images = array_map( array( ImageTag::class, 'url' ), array_values( array_unique( ImageTag::keys( $post['content'] ) ) ) );

		return array_filter(
			array(
				'@type'         => $type,
				'url'           => $post['url'],
				'text'          => '' === $text && $images ? null : $text,
				'image'         => count( $images ) > 1 ? $images : $images[0] ?? null,
				'author'        => array(
					'@type' => 'Person',
					'name'  => $post['author']['name'],
				) + array_filter( array( 'url' => $post['author']['url'] ) ),
				'datePublished' => $post['created_at'],
				'dateModified'  => $post['edited_at'],
			),
			static fn( mixed $value): bool => null !== $value
		);
	}
}
