<?php
/**
 * The preview of a link that is alone on its line. It stands inside a paragraph, and must ask nothing of another site.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_preview = $args['preview'];
$of_player  = $of_preview['player'];
$of_kind    = $of_player && ! $of_player['height'] ? 'video' : $of_preview['type'];
/* translators: %s: a site's host, such as vimeo.com. */
$of_source = $of_player ? sprintf( __( 'Play from %s', 'oforum' ), $of_preview['source'] ) : $of_preview['source'];
?>
<a
	class="of-card of-card--<?php echo esc_attr( $of_kind ); ?>"
	href="<?php echo esc_url( $of_preview['url'] ); ?>"
	data-of-preview="card"
	<?php echo 'thread' === $of_kind ? '' : 'rel="nofollow ugc"'; ?>
	<?php if ( $of_player ) : ?>
		data-of-player="<?php echo esc_url( $of_player['url'] ); ?>" data-height="<?php echo esc_attr( (string) $of_player['height'] ); ?>"
	<?php endif; ?>
>
	<?php if ( $of_preview['image'] ) : ?>
		<span class="of-card__picture" style="background-image:url(&quot;<?php echo esc_url( $of_preview['image'] ); ?>&quot;)"></span>
	<?php endif; ?>
	<span class="of-card__text">
		<b class="of-card__title" dir="auto"><?php echo esc_textarea( $of_preview['title'] ); ?></b>
		<?php if ( '' !== $of_preview['description'] ) : ?>
			<span class="of-card__description" dir="auto"><?php echo esc_textarea( $of_preview['description'] ); ?></span>
		<?php endif; ?>
		<span class="of-card__source" dir="auto"><?php echo esc_textarea( $of_source ); ?></span>
	</span>
</a>
