<?php

declare( strict_types=1 );

namespace OForum\Uploads;

use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Posting\Submission;

/**
 * Gives the uploads in posts today's addresses. What a post has stored may name a domain or folder that the site has left.
 *
 * @internal
 * @phpstan-import-type PostShape from \OForum\Runtime\Shapes
 */
final class ShownUploads {
	private const IMAGE_START = '/<img src="[^"]*' . ImageTag::KEY . '"/';

	/** In HTML or in Markdown. */
	private const ADDRESS = '~https?://[^\s"\'<>()\[\]]*\?of_(?:image|file)=([0-9a-f]{32})~';

	/** @var array<string, Upload> Those of the posts that were last prepared. Keys are random, so no two sites share one. */
	private array $known = array();

	public function __construct( private UploadStore $store, private PublicCopies $copies ) {}

	/** @param array<int, PostShape> $views */
	public static function has_any( array $views ): bool {
		foreach ( $views as $view ) {
			if ( self::is_in( $view['content'] ) ) {
				return true;
			}
		}

		return false;
	}

	public static function is_in( string $html ): bool {
		return str_contains( $html, 'of_image=' ) || str_contains( $html, 'of_file=' );
	}

	/**
	 * One query for all the posts.
	 *
	 * @param array<int, PostShape> $views
	 * @param array<int, mixed>     $rows
	 * @return array<int, PostShape>
	 */
	public function update_views( array $views, array $rows, Viewer $viewer ): array {
		$html        = implode( '', array_column( $views, 'content' ) );
		$this->known = $this->store->many( array_unique( array( ...ImageTag::keys( $html ), ...FileLink::keys( $html ) ) ) ) + $this->known;

		$image = fn( array $found ): string => '<img src="' . esc_url( $this->image_url( $found[1], $viewer ) ) . '"';
		foreach ( $views as $id => $view ) {
			if ( self::is_in( $view['content'] ) ) {
				$views[ $id ]['content']          = $this->with_file_addresses( (string) preg_replace_callback( self::IMAGE_START, $image, $view['content'] ) );
				$views[ $id ]['editable_content'] = $this->with_stored_addresses( $view['editable_content'] );
				$views[ $id ]['markdown']         = $this->with_stored_addresses( $view['markdown'] );
			}
		}

		return $views;
	}

	/** A link that was copied from a page may lead to a public copy. The allow-list does the same for images. */
	public function store_lasting_addresses( Submission $post ): void {
		$this->known   = $this->store->many( FileLink::keys( $post->content ) ) + $this->known;
		$post->content = $this->with_file_addresses( $post->content );
	}

	/** One of those that update_views() has met. */
	public function find( string $key ): ?Upload {
		return $this->known[ $key ] ?? null;
	}

	/** An uploader never gets it: its absence would give a shadow ban away. */
	public function public_url( Upload $upload, int $viewer_id ): ?string {
		$is_uploader = $viewer_id && $viewer_id === $upload->user_id;

		return $upload->in_folder && ! $is_uploader && $this->copies->has( $upload ) ? $this->copies->url( $upload ) : null;
	}

	private function image_url( string $key, Viewer $viewer ): string {
		$upload = $this->find( $key );

		return ( $upload ? $this->public_url( $upload, $viewer->id ) : null ) ?? ImageTag::url( $key );
	}

	/** A key that this site does not know belongs to another forum, and its link is left alone. */
	private function with_file_addresses( string $html ): string {
		$link = fn( array $found ): string => $this->find( $found[1] ) ? '<a href="' . esc_url( FileLink::url( $found[1] ) ) . '"' : $found[0];

		return (string) preg_replace_callback( FileLink::START, $link, $html );
	}

	private function with_stored_addresses( ?string $source ): ?string {
		$address = fn( array $found ): string => $this->find( $found[1] )?->url() ?? $found[0];

		return null === $source ? null : preg_replace_callback( self::ADDRESS, $address, $source );
	}
}
