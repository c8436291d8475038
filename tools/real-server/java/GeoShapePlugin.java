package org.elasticsearch.geo;

import java.util.Map;
import org.elasticsearch.index.mapper.GeoShapeFieldMapper;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.plugins.MapperPlugin;
import org.elasticsearch.plugins.Plugin;

/** In 7.10 the server has the `geo_shape` field, but the module that switches it on is not on Maven Central. */
public final class GeoShapePlugin extends Plugin implements MapperPlugin {
    @Override
    public Map<String, Mapper.TypeParser> getMappers() {
        return Map.of("geo_shape", new GeoShapeFieldMapper.TypeParser());
    }
}
